#pragma once

#include <QPushButton>

#include "ui/answer/summary.h"
#include "ui/style/canvas.h"

namespace groundswell {

enum class SummaryDetail {
    WordsOnly,  ///< Without the key figures and the quiet notes.
    NoFigures,
    Full,
};

/// The height that `paintSummary` takes at this width.
double summaryHeight(const Summary& summary, double width,
                     SummaryDetail detail = SummaryDetail::Full);
/// With a `leastHeight`, the tiles keep their place while a note above them comes and goes.
void paintSummary(const Canvas& canvas, const QRectF& box, const Summary& summary,
                  SummaryDetail detail = SummaryDetail::Full, double leastHeight = 0);

/// The headline, the advice, the notes and the key figures, above every view.
class SummaryPanel : public QWidget {
    Q_OBJECT

public:
    explicit SummaryPanel(Workspace& workspace);

    const Summary& summary() const { return m_summary; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Summary answer() const;
    void refresh();
    SummaryDetail detail() const;
    /// Makes one more button if need be.
    QPushButton& buttonAt(std::size_t index);

    Workspace& m_workspace;
    Summary m_summary;
    std::vector<std::function<void(Workspace&)>> m_actions;  ///< Of the notes that are shown.
    std::vector<QPushButton*> m_buttons;  ///< One for each action; the rest are hidden.
};

}  // namespace groundswell
