#pragma once

#include "ui/charts/chart_widget.h"

namespace groundswell {

enum class HandleKind { Point, Divider };

/// A chart whose `ChartData::handles` can be dragged, added and removed. A double-click adds one or
/// removes one. By keyboard, Space chooses the next, arrows move it, and Insert and Delete add and
/// remove. Every move ends as one undo step.
class HandleChart : public ChartWidget {
public:
    HandleChart(ChartHost& host, ChartOptions options, HandleKind kind);

protected:
    /// Precedes the moves of one drag, which all start from the state at this moment.
    virtual void grabHandle() {}
    virtual void moveHandle(std::size_t index, QPointF point) = 0;
    /// Where an arrow key takes a handle. `direction` is one step right or up.
    virtual QPointF nudged(std::size_t index, QPoint direction) const;
    virtual void addHandle(QPointF point) = 0;
    virtual void removeHandle(std::size_t index) = 0;

    void paintOverlay(const Canvas& canvas) override;
    void fillMenu(QMenu& menu, QPointF pixel) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QPointF pixelOf(const Handle& handle) const;
    std::optional<std::size_t> handleAt(QPointF pixel) const;

    HandleKind m_kind;
    std::optional<std::size_t> m_dragged;
    std::optional<std::size_t> m_hovered;
    std::size_t m_chosen = 0;
};

}  // namespace groundswell
