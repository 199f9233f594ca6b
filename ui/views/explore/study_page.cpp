#include "ui/views/explore/study_page.h"

#include <utility>

#include "core/support/input_error.h"

namespace groundswell {

StudyPage::StudyPage(Workspace& workspace) : m_workspace(workspace), m_runner(workspace.activity) {
    QHBoxLayout* row = rowLayout(m_problemBar);
    row->addWidget(m_problem, 1);
    row->addWidget(m_resume);
    m_drawing.setInterval(150);
    connect(&m_drawing, &QTimer::timeout, this, &StudyPage::drawAndCatchUp);
    connect(&m_runner, &JobRunner::finished, this, [this] {
        m_drawing.stop();
        drawAndCatchUp();
        if (!m_failure.isEmpty()) showProblem(std::exchange(m_failure, {}));
    });
    connect(&m_runner, &JobRunner::failed, this, [this](const QString& why) { m_failure = why; });
    connect(&m_runner, &JobRunner::cancelled, this, [this] {
        m_drawing.stop();
        m_interrupted = m_next != nullptr;
        m_next = nullptr;
        draw();
        showProblem("Cancelled. This is as far as it got.");
        m_resume->show();
    });
    connect(m_resume, &QPushButton::clicked, this, [this] {
        m_interrupted = true;
        follow(m_workspace.planner.result());
    });
}

void StudyPage::follow(const SharedResult& result) {
    const bool sameUnits = m_units == m_workspace.appearance.units();
    m_next = nullptr;
    if (m_result && !m_interrupted && sameUnits && m_result->scenario() == result->scenario()) {
        m_result = result;
    } else if (m_runner.isBusy() && sameUnits && m_workspace.document.isDragging()) {
        // Starting again at every move of a drag would never show anything.
        m_next = result;
    } else {
        m_result = result;
        m_units = m_workspace.appearance.units();
        restart();
    }
}

QString StudyPage::caveat() const {
    if (!m_result || !plansOnPeople(m_result->scenario())) return {};
    return "The charts are estimates, scaled to match the simulated numbers at today's inputs.";
}

void StudyPage::suspend() {
    m_interrupted = m_interrupted || m_runner.isBusy();
    m_next = nullptr;
    m_drawing.stop();
    m_runner.stop();
}

void StudyPage::restart() {
    if (m_next) m_result = std::exchange(m_next, nullptr);
    if (!m_result) return;
    suspend();
    m_interrupted = false;
    showProblem({});
    showText(*m_estimates, caveat());
    try {
        begin();
    } catch (const InputError& error) {
        draw();
        showProblem(qText(error.plain()));
    }
}

void StudyPage::run(const QString& label, JobRunner::Work work) {
    m_runner.start(label, std::move(work));
    m_drawing.start();
}

void StudyPage::drawAndCatchUp() {
    draw();
    if (m_next) restart();
}

StudyOptions StudyPage::reportingTo(const Job& job, std::size_t count,
                                    std::vector<std::optional<StudyPoint>>* points) {
    return {.stop = job.stop(),
            .onPoint = [&job, count, points, done = 0.0](std::size_t index,
                                                         const StudyPoint& point) mutable {
                job.deliver([points, index, point] { (*points)[index] = point; });
                job.setProgress(++done / static_cast<double>(count));
            }};
}

void StudyPage::adopt(const QString& name, const std::function<Scenario(const Scenario&)>& change) {
    try {
        const Scenario changed = change(m_workspace.document.scenario());
        makeCampaign(changed);
        m_workspace.document.edit(name, [&](Project& project) { project.scenario = changed; });
    } catch (const InputError& error) {
        emit m_workspace.announced(
            paragraphOf({"That value is impossible.", qText(error.plain())}));
    }
}

void StudyPage::layOut(QLayout* controls, QWidget* body) {
    QVBoxLayout* column = columnLayout(this, 6);
    if (controls) column->addLayout(controls);
    column->addWidget(m_problemBar);
    column->addWidget(body, 1);
    column->addWidget(m_estimates);
    m_estimates->setWordWrap(true);
    m_estimates->hide();
    showProblem({});
}

void StudyPage::showProblem(const QString& text) {
    m_problem->setText(text);
    m_problemBar->setVisible(!text.isEmpty());
    m_resume->hide();
}

}  // namespace groundswell
