#pragma once

#include <QMenu>
#include <functional>

#include "core/support/table.h"
#include "ui/pictures/picture.h"
#include "ui/style/appearance.h"

namespace groundswell {

/// What a chart on screen needs of the window that it stands in. It must outlive its charts.
class ChartHost : public QObject {
    Q_OBJECT

public:
    virtual const Appearance& chartAppearance() const = 0;

    /// While any control is being dragged, charts hold their axes still.
    virtual bool isDragging() const = 0;
    /// The moves since the last call are one undo step.
    virtual void endDrag() = 0;
    /// Charts are dimmed while what they show no longer answers the inputs.
    virtual bool isOutOfDate() const = 0;

    /// What stands under an exported chart.
    virtual QString exportCaption() const = 0;
    /// Adds "Copy image", "Save as PNG…" and so on. The functions are called when an item is
    /// chosen.
    virtual void addExportActions(QMenu& menu, QWidget* parent,
                                  const std::function<Picture()>& picture,
                                  const std::function<Table()>& table) = 0;

signals:
    void dragEnded();
    /// `isOutOfDate` may have changed.
    void outOfDateChanged();
};

}  // namespace groundswell
