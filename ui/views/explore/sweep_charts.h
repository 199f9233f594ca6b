#pragma once

#include <optional>
#include <vector>

#include "core/studies/sweep.h"
#include "ui/words/wording.h"

namespace groundswell {

/// Parallel to a study's values, and empty where a point has not finished.
using PointsSoFar = std::vector<std::optional<StudyPoint>>;

/// The charts of a sweep, as far as it has got. The arguments must outlive it.
class SweepCharts {
public:
    SweepCharts(const Result& today, Units units, const SweepAxis& axis, const PointsSoFar& points);

    /// Reach, gain or profit, spend by group and spend by lever. With one group, the third is
    /// empty.
    std::vector<ChartData> all() const;

private:
    using Reading = std::function<double(const StudyPoint&)>;

    ChartData blank(const QString& title, Axis y) const;
    QList<QPointF> line(const Reading& read) const;
    Series layer(QString name, ThemeColour colour, const Reading& read) const;
    void addUnchanged(ChartData& chart, const Reading& read) const;

    ChartData reach() const;
    ChartData gain() const;
    ChartData profit() const;
    ChartData byGroup() const;
    ChartData byLever() const;

    const Result& m_today;
    Wording m_words;
    const SweepAxis& m_axis;
    const PointsSoFar& m_points;
    double m_todaysValue;
};

/// A map coloured by reach, or by gain over static. Unfinished cells borrow from coarser ones.
ChartData mapChart(const Result& today, Units units, const SweepAxis& x, const SweepAxis& y,
                   const PointsSoFar& points, bool byGain);

/// Sentences on the points that are invalid or did not converge, or empty.
QString pointProblems(const PointsSoFar& points);

/// A strategy's name where the plan is not today's, but the best for each value.
QString studiedStrategy(Strategy strategy, const Scenario& scenario, const Wording& words);

}  // namespace groundswell
