#include "ui/editors/channel_details.h"

#include <algorithm>

#include "core/scenario/channels.h"
#include "core/scenario/validation.h"
#include "core/support/input_error.h"
#include "ui/editors/switch_editor.h"

namespace groundswell {
namespace {

bool hasMix(const PerGroup& limits, const std::vector<double>& mix) {
    const double top = limits.largest();
    if (mix.empty()) {
        return std::ranges::all_of(limits.each, [top](double each) { return each == top; });
    }
    return std::ranges::equal(limits.each, mix, [top](double limit, double part) {
        return std::abs(limit - part * top) <= 0.01 * top;
    });
}

}  // namespace

ChannelDetails::ChannelDetails(Workspace& workspace, std::size_t channel,
                               const std::function<void(ValueEditor&)>& prepare)
    : m_workspace(workspace), m_channel(channel) {
    QVBoxLayout* column = columnLayout(this, 5);
    column->setContentsMargins(8, 0, 0, 4);
    const std::string path = "channels." + std::to_string(channel + 1);
    for (const char* key : {".base_price", ".weights", ".max", ".exponent"}) {
        auto* editor = new ValueEditor(workspace, path + key);
        column->addWidget(editor);
        prepare(*editor);
    }
    auto* more = new Section("More about the channel", false);
    more->setTitle("Name, reach and booking");
    column->addWidget(more);
    m_name->setAccessibleName("Name of the channel");
    m_mix->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_nameProblem->hide();
    for (QWidget* each : std::initializer_list<QWidget*>{m_name, m_nameProblem, m_mix,
                                                         makeSwitch(workspace, path + ".targeted"),
                                                         makeSwitch(workspace, path + ".steady")}) {
        more->add(each);
    }
    connect(m_name, &QLineEdit::editingFinished, this, &ChannelDetails::rename);
    connect(m_mix, &QComboBox::activated, this, &ChannelDetails::chooseMix);
    connect(&workspace.planner, &Planner::changed, this, &ChannelDetails::refresh);
    refresh();
}

bool ChannelDetails::exists() const {
    const Scenario& scenario = m_workspace.document.scenario();
    return scenario.hasNamedChannels() && m_channel < scenario.levers.channelCount();
}

void ChannelDetails::refresh() {
    const SharedResult& result = m_workspace.planner.result();
    if (!exists() || m_workspace.document.isDragging()) return;
    const LeverSettings& ads = m_workspace.document.scenario().channel(m_channel);
    if (!m_name->isModified()) m_name->setText(qText(ads.name));
    m_mix->clear();
    m_mixes.clear();
    const auto offer = [this](const QString& name, std::vector<double> mix) {
        m_mix->addItem(name);
        m_mixes.push_back(std::move(mix));
    };
    offer("Reaches everyone alike", {});
    if (const std::size_t groups = result ? result->campaign->groupCount() : 0; groups > 1) {
        const Audience& audience = result->campaign->audience;
        offer("Reaches mostly the well connected", wellConnectedMix(audience));
        for (std::size_t m = 0; m < groups; ++m) {
            offer(QString("Reaches only %1").arg(m_workspace.wording().group(audience, m)),
                  std::vector<double>(groups));
            m_mixes.back()[m] = 1;
        }
    }
    const auto match =
        std::ranges::find_if(m_mixes, [&](const auto& mix) { return hasMix(ads.max, mix); });
    const auto index = static_cast<int>(match - m_mixes.begin());
    if (match == m_mixes.end()) offer("Reaches a mix of its own", ads.max.each);
    m_mix->setCurrentIndex(index);
}

void ChannelDetails::rename() {
    if (!exists() || !m_name->isModified()) return;
    Scenario renamed = m_workspace.document.scenario();
    const std::string name = m_name->text().trimmed().toStdString();
    renamed.channel(m_channel).name = name;
    if (name.empty()) return showText(*m_nameProblem, "Each channel needs a name.");
    try {
        checkChannelInputs(renamed);
    } catch (const InputError& error) {
        return showText(*m_nameProblem, qText(error.plain()));
    }
    showText(*m_nameProblem, {});
    m_name->setModified(false);
    m_workspace.document.edit("Rename the channel",
                              [&](Project& project) { project.scenario = renamed; });
}

void ChannelDetails::chooseMix(int index) {
    if (!exists()) return;
    m_workspace.document.edit(
        "Whom the channel reaches", [&, mix = m_mixes.at(index)](Project& project) {
            changeChannel(project.scenario, m_channel, [&](LeverSettings& ads) {
                ads.max = mix.empty() ? PerGroup{1} : PerGroup{.each = mix};
            });
        });
}

}  // namespace groundswell
