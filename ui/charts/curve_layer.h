#pragma once

#include <memory>

#include "ui/charts/scale.h"
#include "ui/style/canvas.h"

namespace groundswell {

/// Draws a chart's lines and areas. It is the only class that knows Qt Charts, whose own titles and
/// legends we do without because they interpret markup and cut text short.
class CurveLayer {
public:
    CurveLayer();
    ~CurveLayer();

    void paint(const Canvas& canvas, const ChartData& chart, const PlotFrame& frame);

private:
    class Scene;
    // Lines belong on top. In one scene they would have to be taken out and put back whenever an
    // area arrived, and Qt Charts goes on drawing a series for a while after it has been taken out.
    std::unique_ptr<Scene> m_areas;
    std::unique_ptr<Scene> m_lines;
};

}  // namespace groundswell
