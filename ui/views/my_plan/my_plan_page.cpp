#include "ui/views/my_plan/my_plan_page.h"

#include <QPushButton>

#include "core/files/plan_file.h"
#include "core/studies/my_plan.h"
#include "ui/answer/plan_charts.h"
#include "ui/import/remark_list.h"
#include "ui/views/my_plan/contest_text.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_names.h"
#include "ui/words/colours.h"

namespace groundswell {

MyPlanPage::MyPlanPage(Workspace& workspace)
    : m_workspace(workspace),
      m_charts(new ChartGrid(workspace, 3)),
      m_scorer(workspace.activity),
      m_scaler(workspace.activity) {
    for (const Lever lever : leversWith(1)) {
        m_charts->add(m_sketches.emplace_back(new SketchChart(workspace, lever)));
    }
    m_charts->add();
    m_charts->shareCursor();
    m_group->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_channel->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_charts->addControl(m_channel);
    m_charts->addControl(m_group);
    m_charts->addControl(m_reveal);
    columnLayout(this)->addWidget(m_charts);
    fillFooter();

    connect(m_channel, &QComboBox::activated, this, &MyPlanPage::showSketch);
    connect(m_group, &QComboBox::activated, this, &MyPlanPage::showSketch);
    connect(m_reveal, &QCheckBox::toggled, this, &MyPlanPage::showSketch);
    connect(&workspace.document, &Document::changed, this, [this] {
        m_scaler.stop();
        // A change of the scenario arrives through `follow`, once it has been solved.
        if (m_result && m_result->scenario() == m_workspace.document.scenario()) score();
    });
    connect(&workspace.document, &Document::dragEnded, this, [this] {
        if (m_result && m_contest) showContest();
    });
}

void MyPlanPage::fillFooter() {
    auto* start = new QPushButton("Start from");
    start->setMenu(new QMenu(start));
    const auto addStart = [&](const QString& text, Strategy strategy) {
        start->menu()->addAction(text, this, [this, strategy] {
            if (!m_result) return;
            const Strategy chosen = strategy == Strategy::Static
                                        ? m_workspace.wording().strategies(*m_result)[1]
                                        : strategy;
            replacePlan("Start my plan afresh",
                        myPlanOf(m_result->plans[chosen].plan, *m_result->campaign));
        });
    };
    addStart("Nothing", Strategy::None);
    addStart("Steady spending", Strategy::Static);
    addStart("The optimiser's plan", Strategy::Optimal);
    start->menu()->addSeparator();
    start->menu()->addAction("A plan file…", this, &MyPlanPage::loadFile);
    auto* scale = new QPushButton("Scale to the budget");
    connect(scale, &QPushButton::clicked, this, &MyPlanPage::scaleToBudget);

    QVBoxLayout* words = columnLayout(nullptr, 4);
    words->addWidget(m_verdict);
    words->addWidget(m_breaches);
    m_breaches->hide();
    QVBoxLayout* buttons = columnLayout(nullptr, 4);
    buttons->addWidget(start);
    buttons->addWidget(scale);
    buttons->addStretch();
    QHBoxLayout* row = rowLayout(m_footer);
    row->addLayout(words, 1);
    row->addLayout(buttons);
    m_footer->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
}

void MyPlanPage::follow(SharedResult result) {
    m_result = std::move(result);
    m_scaler.stop();
    if (!m_result) return m_scorer.stop();
    const Audience& audience = m_result->campaign->audience;
    const int channel = m_channel->currentIndex();
    m_channel->clear();
    for (const Lever each : m_result->campaign->levers.channels()) {
        m_channel->addItem(m_workspace.wording().lever(each));
    }
    m_channel->setCurrentIndex(std::clamp(channel, 0, m_channel->count() - 1));
    m_channel->setVisible(m_channel->count() > 1);
    const int chosen = m_group->currentIndex();
    m_group->clear();
    m_group->addItem("Draw for all groups");
    for (std::size_t m = 0; m < audience.groups.size(); ++m) {
        m_group->addItem(QString("Draw for %1").arg(m_workspace.wording().group(audience, m)));
    }
    m_group->setCurrentIndex(chosen > 0 && chosen < m_group->count() ? chosen : 0);
    score();
}

void MyPlanPage::replacePlan(const QString& name, const MyPlan& plan) {
    m_workspace.document.edit(name, [&](Project& project) { project.myPlan = plan; });
}

void MyPlanPage::loadFile() {
    const QString path =
        askForOpenPath(this, "Load a plan", "Plans (*.csv *.xlsx *.tsv *.txt);;All files (*)");
    if (path.isEmpty() || !m_result) return;
    const auto load = [&, campaign = m_result->campaign](const std::string& sheet) {
        replacePlan("Load my plan",
                    myPlanOf(openPlan(nativePath(path), *campaign, sheet), *campaign));
    };
    attempt(this, "The plan was not loaded", [&] {
        try {
            load({});
        } catch (const ImportQuestion& question) {
            if (const auto answer = askForAnswer(this, question)) load(answer->choices.sheet);
        }
    });
}

void MyPlanPage::scaleToBudget() {
    if (!m_result) return;
    m_scaler.start("Scaling", [this, campaign = m_result->campaign,
                               mine = m_workspace.document.project().myPlan](const Job& job) {
        job.deliver([this, scaled = myPlanScaledToBudget(mine, *campaign, job.stop())] {
            replacePlan("Scale my plan", scaled);
        });
    });
}

void MyPlanPage::score() {
    showSketch();
    m_scorer.start(
        "Scoring your plan",
        [this, best = m_result, mine = m_workspace.document.project().myPlan](const Job& job) {
            job.deliver([this, contest = std::make_shared<const Contest>(
                                   contestOf(mine, *best, job.stop()))] {
                m_contest = contest;
                showContest();
                emit scored();
            });
        });
}

void MyPlanPage::showSketch() {
    if (!m_result) return;
    std::optional<std::size_t> group;
    if (m_group->currentIndex() > 0) group = m_group->currentIndex() - 1;
    const Plan* rival = nullptr;
    if (m_reveal->isChecked() && m_contest && m_contest->optimum &&
        m_contest->optimum->plan().width() == m_result->plan().width() &&
        m_contest->optimum->plan().groups == m_result->plan().groups) {
        rival = &m_contest->optimum->plan();
    }
    m_sketches.front()->setLever(Lever::channel(m_channel->currentIndex()));
    for (SketchChart* chart : m_sketches) chart->display(m_result, group, rival);
}

void MyPlanPage::showContest() {
    const Result& mine = m_contest->mine;
    const Wording words(m_workspace.appearance.units(), mine.scenario());
    ChartData chart = reachChart(mine, words.units());
    chart.series = {{.name = "My plan",
                     .colour = {ThemeColour::Warning},
                     .points = reachOverTime(mine.curves[Strategy::Optimal], words),
                     .dash = Qt::DashLine,
                     .width = 2.4},
                    strategySeries(Strategy::None, words.strategy(Strategy::None),
                                   reachOverTime(mine.curves[Strategy::None], words))};
    if (const std::optional<Result>& optimum = m_contest->optimum) {
        chart.series.insert(
            chart.series.begin(),
            strategySeries(Strategy::Optimal, "Optimiser, same spend",
                           reachOverTime(optimum->curves[Strategy::Optimal], words)));
    }
    m_charts->at(2).setData(std::move(chart));
    if (m_reveal->isChecked()) showSketch();

    // Were the footer to grow or shrink during a stroke, the charts would move under the pen.
    const bool held = m_workspace.isDragging();
    m_footer->setMinimumHeight(held ? m_footer->height() : 0);
    m_footer->setMaximumHeight(held ? m_footer->height() : QWIDGETSIZE_MAX);
    m_verdict->setText(contestVerdict(*m_contest, words));
    if (held) return;
    constexpr qsizetype mostBreaches = 3;
    const QStringList breaches = breachSentences(*m_contest, words);
    showText(*m_breaches,
             paragraphOf(breaches.mid(0, mostBreaches)
                         << (breaches.size() > mostBreaches ? "The report lists the rest." : "")));
}

QString MyPlanPage::verdict() const {
    if (!m_contest) return {};
    return paragraphOf(QStringList{m_verdict->text()} +
                       breachSentences(*m_contest, m_workspace.wording()));
}

Table MyPlanPage::table() const {
    return m_result ? planTable(planOf(m_workspace.document.project().myPlan, *m_result->campaign))
                    : Table();
}

}  // namespace groundswell
