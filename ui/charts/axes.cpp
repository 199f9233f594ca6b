#include "ui/charts/axes.h"

#include <algorithm>
#include <cmath>

namespace groundswell {
namespace {

constexpr TextStyle axisStyle{11};
constexpr ThemeColour axisColour{ThemeColour::Muted};
constexpr double axisLine = 14;
constexpr double heatBarWidth = 10;

struct Tick {
    double share = 0;
    QString label;
};

std::vector<Tick> ticksOf(const Axis& axis, const Scale& scale, int mostGaps) {
    std::vector<Tick> ticks;
    if (axis.categories.isEmpty()) {
        const double unit = axis.tickUnit > 0 ? axis.tickUnit : 1;
        const Scale inUnits{scale.low / unit, scale.high / unit, scale.spacing};
        for (const double count : inUnits.ticks(mostGaps, axis.whole || axis.tickUnit > 0)) {
            const double value = count * unit;
            ticks.push_back({scale.share(value),
                             axis.firstDay.isValid()
                                 ? formatDate(axis.firstDay.addDays(qRound64(value)))
                                 : axis.unit.tick(value, std::max(-scale.low, scale.high))});
        }
    }
    const qsizetype stride = (axis.categories.size() + mostGaps) / (mostGaps + 1);
    // Where some must go, the last stays: among groups it is the one that matters most.
    for (qsizetype i = stride > 0 ? (axis.categories.size() - 1) % stride : 0;
         i < axis.categories.size(); i += stride) {
        ticks.push_back({scale.share(i), axis.categories[i]});
    }
    return ticks;
}

double widestLabel(const std::vector<Tick>& ticks) {
    double widest = 0;
    for (const Tick& tick : ticks) widest = std::max(widest, axisStyle.width(tick.label));
    return widest;
}

/// As many ticks as have room for their labels side by side.
std::vector<Tick> ticksAcross(const Axis& axis, const Scale& scale, double width) {
    int gaps = axis.categories.isEmpty() ? std::clamp(qRound(width / (axis.whole ? 34 : 58)), 2, 10)
                                         : axis.categories.size();
    for (;; --gaps) {
        std::vector<Tick> ticks = ticksOf(axis, scale, gaps);
        const auto touch = [&](const Tick& left, const Tick& right) {
            const double needed = (axisStyle.width(left.label) + axisStyle.width(right.label)) / 2;
            return (right.share - left.share) * width < needed + 6;
        };
        if (gaps <= 1 || std::adjacent_find(ticks.begin(), ticks.end(), touch) == ticks.end()) {
            return ticks;
        }
    }
}

/// An upright axis at one side of the plot.
class SideAxis {
public:
    SideAxis(const Axis& axis, const Scale& scale, double height)
        : m_title(axis.title),
          m_ticks(ticksOf(axis, scale,
                          axis.categories.isEmpty() ? std::clamp(qRound(height / 24), 2, 7)
                                                    : std::max(qRound(height / 12), 1))),
          // Rounding the width up keeps the plot still while the labels change under a drag.
          m_labelWidth(8 * std::ceil(widestLabel(m_ticks) / 8) + 6),
          m_titleWidth(m_title.isEmpty() ? 0 : axisStyle.height(m_title, height + titleSpill) + 3) {
    }

    double width() const { return m_labelWidth + m_titleWidth; }
    const std::vector<Tick>& ticks() const { return m_ticks; }

    void paint(const Canvas& canvas, const QRectF& plot, double edge, bool onRight) const {
        for (const Tick& tick : m_ticks) {
            const QPointF anchor(edge + (onRight ? 6 : -6),
                                 plot.bottom() - tick.share * plot.height());
            canvas.text({anchor, QSizeF(0, 0)},
                        Qt::AlignVCenter | (onRight ? Qt::AlignLeft : Qt::AlignRight), tick.label,
                        axisStyle, axisColour);
        }
        const double length = plot.height() + titleSpill;
        const double away = width() - m_titleWidth / 2;
        canvas.painter.save();
        canvas.painter.translate(edge + (onRight ? away : -away), plot.center().y());
        canvas.painter.rotate(-90);
        canvas.text({-length / 2, 0, length, 0}, Qt::AlignCenter | Qt::TextWordWrap, m_title,
                    axisStyle, axisColour);
        canvas.painter.restore();
    }

private:
    static constexpr double titleSpill = 14;

    QString m_title;
    std::vector<Tick> m_ticks;
    double m_labelWidth;
    double m_titleWidth;
};

void paintHeatBar(const Canvas& canvas, const QRectF& bar) {
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (const double stop : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        gradient.setColorAt(stop, canvas.theme.colour({ThemeColour::Heat, stop}));
    }
    canvas.painter.fillRect(bar, gradient);
}

void paintRule(const Canvas& canvas, const QRectF& rule, const QColor& colour) {
    canvas.painter.fillRect(
        QRectF(std::round(rule.x()), std::round(rule.y()), rule.width(), rule.height()), colour);
}

}  // namespace

QRectF paintAxes(const Canvas& canvas, const QRectF& box, const ChartData& chart,
                 const PlotFrame& frame, bool withValueAxis) {
    QRectF plot = box.adjusted(0, 6, 0, -(chart.x.title.isEmpty() ? 1 : 2) * axisLine - 4);
    const SideAxis left(chart.y, frame.y, plot.height());
    std::optional<SideAxis> right;
    if (chart.heat) {
        right.emplace(chart.heat->scale, frame.heat, plot.height());
    } else if (chart.right) {
        right.emplace(*chart.right, frame.right, plot.height());
    }
    const double bar = chart.heat ? heatBarWidth + 10 : 0;
    plot.adjust(withValueAxis ? left.width() : 6, 0, right ? -right->width() - bar : -8, 0);
    if (plot.width() < 10 || plot.height() < 10) return {};

    if (withValueAxis) left.paint(canvas, plot, plot.left(), false);
    if (right) right->paint(canvas, plot, plot.right() + bar, true);
    if (chart.heat) {
        paintHeatBar(canvas, {plot.right() + 10, plot.top(), heatBarWidth, plot.height()});
    }

    const bool sideways = !chart.y.categories.isEmpty();
    if (withValueAxis && !sideways) {
        for (const Tick& tick : left.ticks()) {
            const double y = plot.bottom() - tick.share * plot.height();
            paintRule(canvas, {plot.left(), y, plot.width(), 1}, canvas.theme.grid);
        }
    }
    for (const Tick& tick : ticksAcross(chart.x, frame.x, plot.width())) {
        const double x = plot.left() + tick.share * plot.width();
        if (sideways) paintRule(canvas, {x, plot.top(), 1, plot.height()}, canvas.theme.grid);
        paintRule(canvas, {x, plot.bottom(), 1, 4}, canvas.theme.border);
        const double half = axisStyle.width(tick.label) / 2;
        const double middle = std::max(std::min(x, box.right() + 8 - half), box.left() - 4 + half);
        canvas.text({middle, plot.bottom() + 4, 0, axisLine}, Qt::AlignCenter, tick.label,
                    axisStyle, axisColour);
    }
    paintRule(canvas, {plot.left(), plot.bottom(), plot.width(), 1}, canvas.theme.border);
    canvas.text({plot.left(), box.bottom() - axisLine, plot.width(), axisLine}, Qt::AlignCenter,
                chart.x.title, axisStyle, axisColour);
    return plot;
}

}  // namespace groundswell
