#include "ui/charts/curve_layer.h"

#include <QAreaSeries>
#include <QChart>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPaintEngine>
#include <QValueAxis>
#include <algorithm>
#include <cmath>

namespace groundswell {
namespace {

/// A stretch of a series that has no gap, as shares of the axes. Qt Charts cannot skip a NaN, and
/// one zero blanks a whole curve on its log axes.
struct CurveRun {
    QList<QPointF> top;
    QList<QPointF> foot;
};

std::vector<CurveRun> runsOf(const Series& series, const PlotFrame& frame) {
    const Scale& y = series.onRightAxis ? frame.right : frame.y;
    const auto bounded = [](double share) { return std::clamp(share, -100.0, 100.0); };
    std::vector<CurveRun> runs(1);
    for (qsizetype i = 0; i < series.points.size(); ++i) {
        const QPointF top(frame.x.share(series.points[i].x()), y.share(series.points[i].y()));
        const double foot = series.base.isEmpty() ? 0 : y.share(series.base[i]);
        if (std::isfinite(top.x() + top.y() + foot)) {
            runs.back().top.append({bounded(top.x()), bounded(top.y())});
            if (series.shape == Shape::Area) {
                runs.back().foot.append({bounded(top.x()), bounded(foot)});
            }
        } else if (!runs.back().top.isEmpty()) {
            runs.emplace_back();
        }
    }
    std::erase_if(runs, [](const CurveRun& run) { return run.top.size() < 2; });
    return runs;
}

/// Without the points that lie within a tenth of a pixel of the line through those that stay
/// (Douglas and Peucker's method). Drawing costs by the point, and most curves are smooth.
QList<QPointF> thinned(const QList<QPointF>& shares, QSizeF pixels) {
    if (shares.isEmpty()) return {};
    const auto pixel = [&](qsizetype i) {
        return QPointF(shares[i].x() * pixels.width(), shares[i].y() * pixels.height());
    };
    QList<QPointF> kept{shares.front()};
    std::vector<qsizetype> ends{shares.size() - 1};
    for (qsizetype start = 0; !ends.empty();) {
        const QPointF chord = pixel(ends.back()) - pixel(start);
        qsizetype farthest = start;
        double largestArea = 0.1 * std::sqrt(QPointF::dotProduct(chord, chord));
        for (qsizetype i = start + 1; i < ends.back(); ++i) {
            const QPointF offset = pixel(i) - pixel(start);
            const double area = std::abs(chord.x() * offset.y() - chord.y() * offset.x());
            if (area > largestArea) {
                largestArea = area;
                farthest = i;
            }
        }
        if (farthest != start) {
            ends.push_back(farthest);
            continue;
        }
        start = ends.back();
        ends.pop_back();
        kept.append(shares[start]);
    }
    return kept;
}

void replacePoints(QXYSeries& line, const QList<QPointF>& points) {
    if (line.points() != points) line.replace(points);
}

}  // namespace

/// Reuses its series from one frame to the next, which is many times quicker than making them.
class CurveLayer::Scene {
public:
    Scene() {
        m_scene.setItemIndexMethod(QGraphicsScene::NoIndex);
        m_scene.addItem(m_chart);
        m_chart->legend()->hide();
        m_chart->legend()->detachFromChart();
        m_chart->setBackgroundVisible(false);
        m_chart->addAxis(m_x, Qt::AlignBottom);
        m_chart->addAxis(m_y, Qt::AlignLeft);
        m_x->hide();
        m_y->hide();
    }

    /// A scene is always asked for the same shape.
    void paint(const Canvas& canvas, const ChartData& chart, const PlotFrame& frame, Shape shape) {
        // Room for the thickness of a line that runs along the edge.
        constexpr double spill = 2;
        const QRectF target = frame.plot.adjusted(-spill, -spill, spill, spill);
        const QRectF source({0, 0}, target.size());
        m_chart->setPlotArea(source);
        m_x->setRange(-spill / frame.plot.width(), 1 + spill / frame.plot.width());
        m_y->setRange(-spill / frame.plot.height(), 1 + spill / frame.plot.height());

        const bool raster = canvas.painter.paintEngine()->type() == QPaintEngine::Raster;
        const QSizeF pixels = canvas.painter.deviceTransform().mapRect(frame.plot).size();
        m_used = 0;
        for (const Series& series : chart.series) {
            if (series.shape != shape) continue;
            for (CurveRun& run : runsOf(series, frame)) {
                if (raster) run = {thinned(run.top, pixels), thinned(run.foot, pixels)};
                if (shape == Shape::Area) {
                    showArea(run, canvas.theme.colour(series.colour));
                } else {
                    showLine(run, canvas.pen(series.colour, series.width, series.dash));
                }
            }
        }
        for (std::size_t i = 0; i < m_areas.size(); ++i) m_areas[i]->setVisible(i < m_used);
        for (std::size_t i = 0; i < m_lines.size(); ++i) m_lines[i]->setVisible(i < m_used);
        canvas.painter.setBrush(Qt::NoBrush);  // Qt Charts would fill its lines with it.
        m_scene.render(&canvas.painter, target, source, Qt::IgnoreAspectRatio);
    }

private:
    void attach(QAbstractSeries* series) {
        m_chart->addSeries(series);
        series->attachAxis(m_x);
        series->attachAxis(m_y);
    }

    void showLine(const CurveRun& run, QPen pen) {
        if (m_used == m_lines.size()) attach(m_lines.emplace_back(new QLineSeries));
        QLineSeries& line = *m_lines[m_used++];
        // Qt Charts draws a solid line piece by piece, which leaves cracks on screen and a hundred
        // objects in an SVG. One endless dash is drawn whole.
        if (pen.style() == Qt::SolidLine) pen.setDashPattern({1e5, 1});
        line.setPen(pen);
        replacePoints(line, run.top);
    }

    void showArea(const CurveRun& run, const QColor& colour) {
        if (m_used == m_areas.size()) {
            auto* area = m_areas.emplace_back(new QAreaSeries);
            area->setUpperSeries(new QLineSeries(area));
            area->setLowerSeries(new QLineSeries(area));
            attach(area);
            area->setPen(Qt::NoPen);
        }
        QAreaSeries& area = *m_areas[m_used++];
        area.setBrush(colour);
        replacePoints(*area.upperSeries(), run.top);
        replacePoints(*area.lowerSeries(), run.foot);
    }

    QGraphicsScene m_scene;  // Owns the chart, which owns the rest.
    QChart* m_chart = new QChart;
    QValueAxis* m_x = new QValueAxis;
    QValueAxis* m_y = new QValueAxis;
    std::vector<QAreaSeries*> m_areas;
    std::vector<QLineSeries*> m_lines;
    std::size_t m_used = 0;
};

CurveLayer::CurveLayer() = default;
CurveLayer::~CurveLayer() = default;

void CurveLayer::paint(const Canvas& canvas, const ChartData& chart, const PlotFrame& frame) {
    const auto paintAll = [&](Shape shape, std::unique_ptr<Scene>& scene) {
        const auto hasShape = [shape](const Series& series) { return series.shape == shape; };
        if (std::none_of(chart.series.begin(), chart.series.end(), hasShape)) return;
        if (!scene) scene = std::make_unique<Scene>();
        scene->paint(canvas, chart, frame, shape);
    };
    paintAll(Shape::Area, m_areas);
    canvas.painter.setRenderHint(QPainter::Antialiasing);
    paintAll(Shape::Line, m_lines);
}

}  // namespace groundswell
