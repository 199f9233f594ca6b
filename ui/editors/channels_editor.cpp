#include "ui/editors/channels_editor.h"

#include <QMenu>

#include "core/scenario/channels.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

QString channelOutcome(const Result& result, Lever channel, const Wording& words) {
    const double spend = result.outcome.spend(channel);
    constexpr double trace = 1e-6;
    if (spend <= trace * result.spend()) return "The plan does not use it.";
    return QString("%1 brings %2.")
        .arg(words.profitText(spend), words.reachText(result.outcome.people(channel)));
}

}  // namespace

ChannelsEditor::ChannelsEditor(Workspace& workspace, std::function<void(ValueEditor&)> prepare)
    : m_workspace(workspace), m_prepare(std::move(prepare)) {
    setObjectName("channels");
    setToolTip("Where you can advertise. The plan shares the money between these.");
    m_add->setMenu(new QMenu(m_add));
    for (const ChannelPreset& preset : channelPresets()) {
        m_add->menu()->addAction(qText(preset.name), this, [this, &preset] {
            m_workspace.document.edit(
                "Add a channel", [&](Project& project) { addChannel(project.scenario, preset); });
            unfold(m_workspace.document.scenario().levers.channelCount() - 1);
        });
    }
    QVBoxLayout* column = columnLayout(this, 5);
    column->addLayout(m_rowColumn);
    column->addWidget(m_add);
    connect(&workspace.document, &Document::changed, this, &ChannelsEditor::showChannels);
    connect(&workspace.document, &Document::replaced, this, [this] { unfold({}); });
    connect(&workspace.planner, &Planner::changed, this, &ChannelsEditor::showChannels);
    connect(&workspace.appearance, &Appearance::changed, this, &ChannelsEditor::showChannels);
    showChannels();
}

void ChannelsEditor::addRow() {
    const std::size_t index = m_rows.size();
    auto* card = new Card(QString("Channel %1").arg(index + 1),
                          QString("Remove channel %1").arg(index + 1), {});
    m_rows.push_back({card});
    m_rowColumn->addWidget(card);
    tabBefore(*card, *m_add);
    connect(card, &Card::changeRequested, this,
            [this, index] { unfold(m_unfolded == index ? std::nullopt : std::optional(index)); });
    connect(card, &Card::removalRequested, this, [this, index] { remove(index); });
}

void ChannelsEditor::unfold(std::optional<std::size_t> channel) {
    m_unfolded = channel;
    if (channel && !m_rows.at(*channel).details) {
        Row& row = m_rows[*channel];
        row.details = new ChannelDetails(m_workspace, *channel, m_prepare);
        m_rowColumn->insertWidget(m_rowColumn->indexOf(row.card) + 1, row.details);
        tabBefore(*row.details, *channel + 1 < m_rows.size()
                                    ? static_cast<QWidget&>(*m_rows[*channel + 1].card)
                                    : *m_add);
    }
    showChannels();
}

void ChannelsEditor::remove(std::size_t channel) {
    const Scenario& scenario = m_workspace.document.scenario();
    if (scenario.levers.channelCount() == 1 || hasBeenUsed(scenario, channel)) {
        unfold(channel);
        emit m_workspace.announced(
            scenario.levers.channelCount() == 1
                ? "The last channel stays. To turn it off, set its most a week to 0."
                : "Money has been spent on this channel, so it stays. To turn it off, set its most "
                  "a week to 0.");
        return;
    }
    const std::size_t others = scenario.rules.size() + scenario.events.size();
    m_add->setFocus();
    m_unfolded.reset();
    m_workspace.document.edit("Remove the channel",
                              [channel](Project& project) { removeChannel(project, channel); });
    if (scenario.rules.size() + scenario.events.size() < others) {
        emit m_workspace.announced(
            "The rules and events that named the channel went with it. Undo brings all of them "
            "back.");
    }
}

void ChannelsEditor::showChannels() {
    const Scenario& scenario = m_workspace.document.scenario();
    const std::size_t count = scenario.hasNamedChannels() ? scenario.levers.channelCount() : 0;
    const SharedResult& result = m_workspace.planner.result();
    const bool isKnown =
        result && result->campaign->channelCount() == count && !m_workspace.planner.problem();
    const Wording words(m_workspace.appearance.units(), scenario);
    while (m_rows.size() < count) addRow();
    for (std::size_t j = 0; j < m_rows.size(); ++j) {
        const Row& row = m_rows[j];
        row.card->setVisible(j < count);
        if (row.details) row.details->setVisible(j < count && m_unfolded == j);
        if (j >= count) continue;
        const Lever channel = Lever::channel(j);
        const Parameter& price = parameter(leverPath(scenario, channel) + ".base_price");
        row.card->setDot(m_workspace.appearance.theme().colour(leverColour(channel)));
        row.card->setSentence(
            words.pick("%1, from %2 each", "%1, p = %2")
                .arg(isolated(words.lever(channel)), words.value(price, scenario)));
        row.card->setOutcome(isKnown ? channelOutcome(*result, channel, words) : "–", {}, false);
    }
    m_add->setEnabled(scenario.levers.channelCount() < mostChannels);
}

}  // namespace groundswell
