#pragma once

#include <tuple>

#include "ui/charts/handle_chart.h"
#include "ui/document/workspace.h"

namespace groundswell {

enum class DistributionStyle { Automatic, Linear, LogLog, Cumulative };

/// People by their number of contacts, coloured by group, with a handle at each divider. The
/// automatic style has a log axis of contacts where there are hubs.
ChartData distributionChart(const Audience& audience, const Wording& words,
                            DistributionStyle style);

/// The distribution of the plan on screen, with dividers that regroup the scenario.
class DistributionChart : public HandleChart {
public:
    DistributionChart(Workspace& workspace, ChartOptions setting);

    void display(const Result& result, DistributionStyle style);

protected:
    void grabHandle() override { m_grabbed = m_shown; }
    void moveHandle(std::size_t index, QPointF point) override;
    QPointF nudged(std::size_t index, QPoint direction) const override;
    void addHandle(QPointF point) override;
    void removeHandle(std::size_t index) override;

private:
    using Source = std::tuple<NetworkSpec, GroupSpec, Units, DistributionStyle>;

    Workspace& m_workspace;
    bool m_compact;
    std::optional<Source> m_source;
    std::shared_ptr<const Campaign> m_shown;
    std::shared_ptr<const Campaign> m_grabbed;
};

}  // namespace groundswell
