#include "ui/editors/interest_editor.h"

#include <algorithm>

#include "ui/charts/handle_chart.h"

namespace groundswell {
namespace {

constexpr auto interestEdit = "Interest over time";

/// A curve of each shape that the menu offers.
std::array<RateCurve, 4> interestShapes(double mean) {
    const RateCurve hump{{{0, 0.5}, {0.25, 1.2}, {0.5, 1.5}, {0.75, 1}, {1, 0.4}}};
    return {RateCurve::steady(mean), RateCurve::fading(mean), RateCurve::rising(mean),
            hump.withMean(mean)};
}

}  // namespace

class InterestEditor::Curve : public HandleChart {
public:
    explicit Curve(Workspace& workspace)
        : HandleChart(workspace, {.compact = true}, HandleKind::Point), m_workspace(workspace) {
        setObjectName("interest");
        setFixedHeight(130);
    }

    void refresh() {
        const Wording words = wording();
        ChartData chart{
            .title = interestEdit,
            .x = words.timeAxis(),
            .y = {.title = words.pick("Daily chance", "β(t)"),
                  .unit = words.unit(words.isPaper() ? Quantity::Plain : Quantity::Share)}};
        QList<QPointF> points;
        for (const RateCurve::Corner& corner : scenario().spreadingRate.corners) {
            points.append({corner.when * *chart.x.high, corner.rate / words.time(1)});
            chart.handles.push_back({points.back().x(), points.back().y()});
        }
        // Headroom to drag into, which must not run away from the pointer.
        if (!m_workspace.document.isDragging() || !m_grabbed) {
            m_ceiling =
                std::max(1.3 * scenario().spreadingRate.peak(), 0.01 / scenario().duration) /
                words.time(1);
        }
        chart.series = {{.colour = {ThemeColour::Accent, 0, 0.15},
                         .points = points,
                         .shape = Shape::Area,
                         .listing = Listing::Nowhere},
                        {.colour = {ThemeColour::Accent}, .points = points},
                        {.points = {{0, m_ceiling}}, .listing = Listing::Nowhere}};
        setData(std::move(chart));
    }

    void release() { m_grabbed = false; }

protected:
    void grabHandle() override { m_grabbed = true; }

    void moveHandle(std::size_t index, QPointF point) override {
        m_workspace.document.drag(
            this, interestEdit, [index, wanted = cornerAt(point)](Project& project) {
                auto& corners = project.scenario.spreadingRate.corners;
                corners[index].rate = wanted.rate;
                if (index == 0 || index + 1 == corners.size()) return;
                const double margin =
                    std::min(0.005, (corners[index + 1].when - corners[index - 1].when) / 4);
                corners[index].when = std::clamp(wanted.when, corners[index - 1].when + margin,
                                                 corners[index + 1].when - margin);
            });
    }

    void addHandle(QPointF point) override {
        m_workspace.document.edit(interestEdit, [wanted = cornerAt(point)](Project& project) {
            auto& corners = project.scenario.spreadingRate.corners;
            const auto next =
                std::partition_point(corners.begin(), corners.end(),
                                     [&](const auto& each) { return each.when < wanted.when; });
            if (next != corners.end() && next->when != wanted.when) corners.insert(next, wanted);
        });
    }

    void removeHandle(std::size_t index) override {
        m_workspace.document.edit(interestEdit, [index](Project& project) {
            auto& corners = project.scenario.spreadingRate.corners;
            if (index > 0 && index + 1 < corners.size()) corners.erase(corners.begin() + index);
        });
    }

private:
    const Scenario& scenario() const { return m_workspace.document.scenario(); }
    Wording wording() const { return {m_workspace.appearance.units(), scenario()}; }
    RateCurve::Corner cornerAt(QPointF point) const {
        return {roundedTo(point.x() / wording().time(scenario().duration), 3),
                roundedTo(point.y() * wording().time(1), 3)};
    }

    Workspace& m_workspace;
    bool m_grabbed = false;
    double m_ceiling = 1;
};

InterestEditor::InterestEditor(Workspace& workspace)
    : m_workspace(workspace), m_curve(new Curve(workspace)) {
    setToolTip(
        "How catchy the message is from day to day. Drag a point, or double-click to add or remove "
        "one.");
    m_shapes->addItems({"", "", "", ""});
    m_shapes->setFixedWidth(104);
    QHBoxLayout* row = rowLayout();
    row->addWidget(m_name, 1);
    row->addWidget(m_shapes);
    QVBoxLayout* column = columnLayout(this, 4);
    column->addLayout(row);
    column->addWidget(m_curve);
    connect(m_shapes, &QComboBox::activated, this, &InterestEditor::choose);
    connect(&workspace.document, &Document::changed, this, &InterestEditor::refresh);
    connect(&workspace.document, &Document::dragEnded, this, [this] {
        m_curve->release();
        refresh();
    });
    connect(&workspace.appearance, &Appearance::changed, this, &InterestEditor::refresh);
    refresh();
}

void InterestEditor::choose(int shape) {
    const Wording words = m_workspace.wording();
    m_workspace.document.edit(interestEdit, [&](Project& project) {
        RateCurve& curve = project.scenario.spreadingRate;
        const RateCurve chosen = interestShapes(curve.mean())[shape];
        if (words.interest(chosen) != words.interest(curve)) curve = chosen;
    });
    refresh();
}

void InterestEditor::refresh() {
    const Wording words = m_workspace.wording();
    const RateCurve& curve = m_workspace.document.scenario().spreadingRate;
    m_name->setText(words.pick(interestEdit, "β over time"));
    int index = 0;
    for (const RateCurve& shape : interestShapes(1)) {
        m_shapes->setItemText(index++, words.interest(shape));
    }
    m_shapes->setCurrentText(words.interest(curve));
    const bool shown = !curve.isSteady() || (m_curve->isVisible() && m_curve->hasFocus());
    m_curve->setVisible(shown);
    if (shown) m_curve->refresh();
}

}  // namespace groundswell
