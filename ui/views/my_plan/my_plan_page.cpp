#include "ui/views/my_plan/my_plan_page.h"

#include <QPushButton>

#include "core/files/plan_file.h"
#include "ui/answer/plan_charts.h"
#include "ui/document/export_dialogs.h"
#include "ui/widgets/dialogs.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

QString costSentence(const Score& mine, double budget, const Wording& words) {
    const QString cost = words.spendText(mine.spend);
    const QString reach = words.pick("%1 people", "%1").arg(words.reachText(mine.reach));
    const double gap = std::abs(mine.spend - budget);
    if (gap <= 1e-3 * budget) {
        return QString("Your plan costs %1 (all of the budget) and reaches %2.").arg(cost, reach);
    }
    return QString(mine.spend > budget ? "Your plan costs %1 (%2 over budget) and reaches %3."
                                       : "Your plan costs %1 (%2 under budget) and reaches %3.")
        .arg(cost, words.spendText(gap), reach);
}

QString contestVerdict(const Contest& contest, double budget, const Wording& words) {
    const Score& mine = contest.mine.score;
    if (mine.spend == 0) {
        return "Can you beat the optimiser? Draw on the two charts how hard to push each lever, "
               "and when.";
    }
    QStringList sentences{costSentence(mine, budget, words),
                          QString("For the same money, the optimiser reaches %1.")
                              .arg(words.reachText(contest.optimum.reach()))};
    if (const std::optional<double> share = contest.shareOfBestGain()) {
        sentences << (*share > 0.9995 ? "You have matched it."
                                      : QString("You achieve %1 of its gain over no campaign.")
                                            .arg(formatShare(*share)));
    }
    return paragraphOf(sentences);
}

}  // namespace

MyPlanPage::MyPlanPage(Workspace& workspace)
    : m_workspace(workspace),
      m_charts(new ChartGrid(workspace, 3)),
      m_scorer(workspace.activity),
      m_scaler(workspace.activity) {
    for (const Lever lever : levers) {
        m_charts->add(m_sketches.emplace_back(new SketchChart(workspace, lever)));
    }
    m_charts->add();
    m_charts->shareCursor();
    m_charts->addControl(m_reveal);
    addControls();
    QVBoxLayout* column = columnLayout(this);
    column->addWidget(m_charts, 1);
    column->addWidget(m_verdict);

    connect(m_group, &QComboBox::activated, this, &MyPlanPage::showSketch);
    connect(m_reveal, &QCheckBox::toggled, this, &MyPlanPage::showSketch);
    connect(&workspace.document, &Document::changed, this, [this] {
        m_scaler.stop();
        // A change of the scenario arrives through `follow`, once it has been solved.
        if (m_result && m_result->scenario() == m_workspace.document.scenario()) score();
    });
}

void MyPlanPage::addControls() {
    auto* start = new QPushButton("Start from");
    start->setMenu(new QMenu(start));
    const auto addStart = [&](const QString& text, Strategy strategy) {
        start->menu()->addAction(text, this, [this, strategy] {
            replaceSketch("Start my plan afresh", [&](const Campaign& campaign) {
                return sketchOf(m_result->plans[strategy].plan, campaign);
            });
        });
    };
    addStart("Nothing", Strategy::None);
    addStart("Steady spending", Strategy::Static);
    addStart("The optimiser's plan", Strategy::Optimal);
    start->menu()->addSeparator();
    start->menu()->addAction("A CSV file…", this, &MyPlanPage::loadCsv);
    auto* scale = new QPushButton("Scale to the budget");
    auto* save = new QPushButton("Save as CSV…");
    connect(scale, &QPushButton::clicked, this, &MyPlanPage::scaleToBudget);
    connect(save, &QPushButton::clicked, this,
            [this] { askToSaveTable(this, m_workspace, table(), "My plan"); });

    m_group->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QHBoxLayout* row = rowLayout(m_controls);
    row->addWidget(plainLabel("Draw for", LabelStyle::Muted));
    row->addWidget(m_group);
    row->addStretch();
    for (QPushButton* each : {start, scale, save}) row->addWidget(each);
}

void MyPlanPage::follow(SharedResult result) {
    m_result = std::move(result);
    m_scaler.stop();
    if (!m_result) return m_scorer.stop();
    const Audience& audience = m_result->campaign->audience;
    const int chosen = m_group->currentIndex();
    m_group->clear();
    m_group->addItem("All groups");
    for (std::size_t m = 0; m < audience.groups.size(); ++m) {
        m_group->addItem(m_workspace.wording().group(audience, m));
    }
    m_group->setCurrentIndex(chosen > 0 && chosen < m_group->count() ? chosen : 0);
    score();
}

void MyPlanPage::replaceSketch(const QString& name,
                               const std::function<Sketch(const Campaign&)>& make) {
    if (!m_result) return;
    const Sketch sketch = make(*m_result->campaign);
    m_workspace.document.edit(name, [&](Project& project) { project.myPlan = sketch; });
}

void MyPlanPage::loadCsv() {
    const QString path =
        askForOpenPath(this, "Load a plan", "Plans (*.csv *.tsv *.txt);;All files (*)");
    if (path.isEmpty()) return;
    attempt(this, "The plan was not loaded", [&] {
        replaceSketch("Load my plan", [&](const Campaign& campaign) {
            return sketchOf(openPlan(path.toStdString(), campaign), campaign);
        });
    });
}

void MyPlanPage::scaleToBudget() {
    if (!m_result) return;
    m_scaler.start("Scaling", [this, campaign = m_result->campaign,
                               sketch = m_workspace.document.project().myPlan](const Job& job) {
        job.deliver([this, scaled = sketchScaledToBudget(sketch, *campaign, job.stop())] {
            replaceSketch("Scale my plan", [&](const Campaign&) { return scaled; });
        });
    });
}

void MyPlanPage::score() {
    showSketch();
    m_scorer.start("Scoring your plan",
                   [this, campaign = m_result->campaign,
                    sketch = m_workspace.document.project().myPlan](const Job& job) {
                       job.deliver([this, contest = std::make_shared<const Contest>(
                                              contestOf(sketch, *campaign, job.stop()))] {
                           m_contest = contest;
                           showContest();
                       });
                   });
}

void MyPlanPage::showSketch() {
    if (!m_result) return;
    std::optional<std::size_t> group;
    if (m_group->currentIndex() > 0) group = m_group->currentIndex() - 1;
    const bool revealed = m_reveal->isChecked() && m_contest &&
                          m_contest->optimum.plan().groups == m_result->plan().groups;
    for (SketchChart* chart : m_sketches) {
        chart->display(m_result, group, revealed ? &m_contest->optimum.plan() : nullptr);
    }
}

void MyPlanPage::showContest() {
    const Wording words = m_workspace.wording();
    const Result& optimum = m_contest->optimum;
    ChartData chart = reachChart(optimum, words.units());
    chart.series = {strategySeries(Strategy::Optimal, "Optimiser, same spend",
                                   reachOverTime(optimum.curves[Strategy::Optimal], words)),
                    {.name = "My plan",
                     .colour = {ThemeColour::Warning},
                     .points = reachOverTime(m_contest->curve, words),
                     .dash = Qt::DashLine,
                     .width = 2.4},
                    chart.series.back()};
    m_charts->at(2).setData(std::move(chart));
    m_verdict->setText(contestVerdict(*m_contest, m_result->scenario().budget, words));
    // Room for two lines, or the charts would move under the pen as the verdict grows.
    m_verdict->setMinimumHeight(2 * m_verdict->fontMetrics().lineSpacing() + 14);
    if (m_reveal->isChecked()) showSketch();
}

PaintFunction MyPlanPage::paint() const {
    return overNote(m_charts->paint(), m_verdict->text());
}

Table MyPlanPage::table() const {
    return m_result ? planTable(planOf(m_workspace.document.project().myPlan, *m_result->campaign))
                    : Table();
}

}  // namespace groundswell
