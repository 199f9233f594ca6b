#include "ui/charts/scale.h"

#include <algorithm>
#include <cmath>

namespace groundswell {
namespace {

/// The least of 1, 2 or 5 times a power of ten that is not below `size`.
double roundAbove(double size) {
    const double decade = std::pow(10.0, std::floor(std::log10(size)));
    for (const double factor : {1, 2, 5}) {
        if (factor * decade >= size * (1 - 1e-9)) return factor * decade;
    }
    return 10 * decade;
}

std::vector<double> logTicks(const Scale& scale, int mostGaps) {
    const double least = scale.spacing == Spacing::Log ? scale.low : std::max(scale.low, 1.0);
    const int first = static_cast<int>(std::floor(std::log10(least)));
    const int last = static_cast<int>(std::ceil(std::log10(scale.high)));
    const auto within = [&](const std::vector<double>& factors, int stride) {
        std::vector<double> ticks;
        if (scale.spacing == Spacing::LogFromZero && scale.low <= 0) ticks.push_back(0);
        for (int power = first; power <= last; ++power) {
            if (power % stride != 0) continue;
            for (const double factor : factors) {
                const double tick = factor * std::pow(10.0, power);
                if (tick >= least * (1 - 1e-9) && tick <= scale.high * (1 + 1e-9)) {
                    ticks.push_back(tick);
                }
            }
        }
        return ticks;
    };
    std::vector<double> ticks = within({1, 2, 5}, 1);
    if (std::ssize(ticks) > mostGaps + 1) ticks = within({1, 3}, 1);
    for (int stride = 1; std::ssize(ticks) > mostGaps + 1; ++stride) ticks = within({1}, stride);
    return ticks;
}

/// The least and the greatest of the values that an axis can show.
class Extent {
public:
    explicit Extent(const Axis& axis) : m_axis(axis) {}

    void add(double value) {
        if (!std::isfinite(Scale{.spacing = m_axis.spacing}.evened(value))) return;
        m_low = std::min(m_low, value);
        m_high = std::max(m_high, value);
    }

    Scale fit(const Scale* held) const {
        if (!m_axis.categories.isEmpty()) return {-0.5, m_axis.categories.size() - 0.5};
        Scale scale = m_axis.spacing == Spacing::Linear ? roundLinear() : roundLog();
        if (held && held->spacing == scale.spacing) {
            scale.low = m_low >= held->low ? held->low : scale.low;
            scale.high = m_high <= held->high ? held->high : scale.high;
        }
        scale.low = m_axis.low.value_or(scale.low);
        scale.high = m_axis.high.value_or(scale.high);
        if (!(scale.high > scale.low)) scale.high = scale.low + std::max(1.0, std::abs(scale.low));
        return scale;
    }

private:
    Scale roundLinear() const {
        if (m_low > m_high) return {};
        double low = m_axis.low.value_or(m_axis.fromZero ? std::min(m_low, 0.0) : m_low);
        double high = m_axis.high.value_or(m_axis.fromZero ? std::max(m_high, 0.0) : m_high);
        if (high - low <= 1e-9 * std::abs(high) + 1e-290) {
            if (std::abs(high) <= 1e-290) return {};
            low -= 0.05 * std::abs(low);
            high += 0.05 * std::abs(high);
        }
        const double step = std::max(roundAbove((high - low) / 6), m_axis.whole ? 1.0 : 0.0);
        return {step * std::floor(low / step + 1e-6), step * std::ceil(high / step - 1e-6)};
    }

    Scale roundLog() const {
        if (m_low > m_high || m_high <= 0) return {1, 10, m_axis.spacing};
        return {m_low > 0 ? 1 / roundAbove(1 / m_low) : 0, roundAbove(m_high), m_axis.spacing};
    }

    const Axis& m_axis;
    double m_low = std::numeric_limits<double>::infinity();
    double m_high = -std::numeric_limits<double>::infinity();
};

/// Half a cell beyond the first centre and the last.
Scale aroundCells(const QList<double>& centres, Spacing spacing) {
    const auto ends = std::minmax_element(centres.begin(), centres.end());
    if (*ends.first == *ends.second) return {*ends.first - 0.5, *ends.first + 0.5};
    const Scale inner{*ends.first, *ends.second, spacing};
    const double half = 0.5 / (centres.size() - 1);
    return {inner.valueAt(-half), inner.valueAt(1 + half), spacing};
}

}  // namespace

double Scale::evened(double value) const {
    if (spacing == Spacing::Linear) return value;
    return spacing == Spacing::Log ? std::log(value) : std::log1p(value);
}

double Scale::share(double value) const {
    return (evened(value) - evened(low)) / (evened(high) - evened(low));
}

double Scale::valueAt(double share) const {
    const double even = std::lerp(evened(low), evened(high), share);
    if (spacing == Spacing::Linear) return even;
    return spacing == Spacing::Log ? std::exp(even) : std::expm1(even);
}

std::vector<double> Scale::ticks(int mostGaps, bool whole) const {
    mostGaps = std::max(mostGaps, 2);
    if (spacing != Spacing::Linear) {
        std::vector<double> ticks = logTicks(*this, mostGaps);
        if (whole) std::erase_if(ticks, [](double tick) { return tick != std::round(tick); });
        if (ticks.size() >= 2) return ticks;
    }
    double step = std::max(roundAbove((high - low) / mostGaps), whole ? 1.0 : 0.0);
    const auto endsOnTick = [&](double size) {
        return std::abs(std::remainder(high / size, 1)) < 1e-6;
    };
    if (!endsOnTick(step) && low == 0) {
        // Thirds of 60 read better than a last tick at 50.
        for (const int gaps : {6, 5, 4, 3, 2}) {
            const double size = high / gaps;
            const double digits = size / std::pow(10.0, std::floor(std::log10(size) + 1e-9));
            const bool round = std::abs(std::remainder(digits, digits < 3 ? 0.5 : 1)) < 1e-6;
            if (gaps <= mostGaps && round && (!whole || size == std::round(size))) {
                step = size;
                break;
            }
        }
    }
    std::vector<double> ticks;
    const double first = std::ceil(low / step - 1e-6);
    for (int i = 0; i <= mostGaps + 1 && (first + i) * step <= high + 1e-6 * step; ++i) {
        ticks.push_back((first + i) * step);
    }
    return ticks;
}

QPointF PlotFrame::toData(QPointF pixel) const {
    return {x.valueAt(std::clamp((pixel.x() - plot.left()) / plot.width(), 0.0, 1.0)),
            y.valueAt(std::clamp((plot.bottom() - pixel.y()) / plot.height(), 0.0, 1.0))};
}

PlotFrame fitFrame(const ChartData& chart, const PlotFrame* held) {
    if (chart.heat && !chart.heat->values.isEmpty()) {
        Extent values(chart.heat->scale);
        for (const double value : chart.heat->values) values.add(value);
        return {.x = aroundCells(chart.heat->xs, chart.x.spacing),
                .y = aroundCells(chart.heat->ys, chart.y.spacing),
                .heat = values.fit(held ? &held->heat : nullptr)};
    }
    Extent x(chart.x);
    Extent y(chart.y);
    Extent right(chart.right ? *chart.right : chart.y);
    for (const Series& each : chart.series) {
        Extent& values = each.onRightAxis ? right : y;
        for (const QPointF& point : each.points) {
            x.add(point.x());
            values.add(point.y());
        }
        for (const double base : each.base) {
            (each.shape == Shape::SidewaysBars ? x : values).add(base);
        }
    }
    for (const Marker& marker : chart.markers) {
        if (marker.x) x.add(*marker.x);
        if (marker.y) y.add(*marker.y);
    }
    return {.x = x.fit(held ? &held->x : nullptr),
            .y = y.fit(held ? &held->y : nullptr),
            .right = right.fit(held ? &held->right : nullptr)};
}

}  // namespace groundswell
