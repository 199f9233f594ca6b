#include "ui/answer/summary_panel.h"

#include <algorithm>
#include <cmath>

namespace groundswell {
namespace {

constexpr TextStyle headlineStyle{22, QFont::Bold};
constexpr TextStyle sentenceStyle{13};
constexpr TextStyle warningStyle{13, QFont::Medium};
constexpr double figureHeight = 48;

/// Where the parts of a summary stand, relative to its corner.
struct SummaryLayout {
    QRectF headline, comparison, advice, warning, figures;
    double height = 0;
};

/// A line for each sentence, if that takes no more lines than wrapping would.
QString brokenAtSentences(const QString& text, double width) {
    if (sentenceStyle.width(text) <= width) return text;
    const QString broken = QString(text).replace(". ", ".\n");
    return sentenceStyle.height(broken, width) <= sentenceStyle.height(text, width) ? broken : text;
}

SummaryLayout layOut(const Summary& summary, double width, SummaryDetail detail) {
    SummaryLayout layout;
    const bool full = detail == SummaryDetail::Full;
    const bool beside = full && width > 1380;
    const double textWidth = beside ? width - 740 : width;
    const auto next = [&](double height, double gap) {
        const QRectF box(0, layout.height, textWidth, height);
        layout.height += height + gap;
        return box;
    };
    const double headlineWidth = headlineStyle.width(summary.headline);
    layout.headline = next(headlineStyle.height(summary.headline, textWidth), 2);
    // The line is filled up where there is ample room, so that a longer number does not break it.
    if (!full && headlineWidth + sentenceStyle.width(summary.comparison) + 14 < width) {
        layout.comparison = {headlineWidth + 14, 8.5, width - headlineWidth - 14, 16};
    } else {
        layout.comparison = next(sentenceStyle.height(summary.comparison, textWidth), 2);
    }
    layout.advice = next(sentenceStyle.height(summary.advice, textWidth), 2);
    if (!summary.warning.isEmpty()) {
        layout.height += 3;
        layout.warning = next(warningStyle.height(summary.warning, textWidth - 16) + 8, 0);
    }
    if (beside) {
        layout.figures = {textWidth + 20, 6, 720, figureHeight + 6};
    } else if (full) {
        layout.height += 5;
        layout.figures = next(figureHeight, 0);
    }
    layout.height = std::max(layout.height, layout.figures.bottom());
    return layout;
}

void paintKeyFigure(const Canvas& canvas, const QRectF& box, const KeyFigure& figure) {
    canvas.card(box);
    const QRectF inside(box.left() + 11, box.center().y() - 19, box.width() - 18, 39);
    TextStyle labelStyle{11};
    TextStyle valueStyle{18, QFont::DemiBold};
    while (labelStyle.width(figure.label) > inside.width() && labelStyle.pixels > 7) {
        --labelStyle.pixels;
    }
    while (valueStyle.width(figure.value) > inside.width() && valueStyle.pixels > 7) {
        --valueStyle.pixels;
    }
    canvas.text(inside, Qt::AlignTop, figure.label, labelStyle, {ThemeColour::Muted});
    canvas.text(inside, Qt::AlignBottom, figure.value, valueStyle, {ThemeColour::Accent});
    const QRectF rest = inside.adjusted(valueStyle.width(figure.value) + 6, 0, 0, -2);
    if (TextStyle{11}.width(figure.note) <= rest.width()) {
        canvas.text(rest, Qt::AlignBottom, figure.note, {11}, {ThemeColour::Muted});
    }
}

}  // namespace

double summaryHeight(const Summary& summary, double width, SummaryDetail detail) {
    return layOut(summary, width, detail).height;
}

void paintSummary(const Canvas& canvas, const QRectF& box, const Summary& summary,
                  SummaryDetail detail) {
    const SummaryLayout layout = layOut(summary, box.width(), detail);
    QPainter& painter = canvas.painter;
    painter.save();
    painter.translate(box.topLeft());
    canvas.text(layout.headline, Qt::TextWordWrap, summary.headline, headlineStyle);
    canvas.text(layout.comparison, Qt::TextWordWrap, summary.comparison, sentenceStyle,
                {ThemeColour::Muted});
    if (!layout.warning.isEmpty()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(canvas.theme.warningSoft);
        painter.drawRoundedRect(layout.warning, 5, 5);
        canvas.text(layout.warning.adjusted(8, 4, -8, -4), Qt::TextWordWrap, summary.warning,
                    warningStyle, {ThemeColour::Warning});
    }
    canvas.text(layout.advice, Qt::TextWordWrap,
                brokenAtSentences(summary.advice, layout.advice.width()), sentenceStyle);
    if (detail == SummaryDetail::Full) {
        constexpr double gap = 8;
        const double pitch = (layout.figures.width() + gap) / std::ssize(summary.figures);
        for (int i = 0; i < std::ssize(summary.figures); ++i) {
            const QRectF tile(layout.figures.left() + i * pitch, layout.figures.top(), pitch - gap,
                              layout.figures.height());
            paintKeyFigure(canvas, tile.toRect(), summary.figures[i]);
        }
    }
    painter.restore();
}

SummaryPanel::SummaryPanel(Workspace& workspace) : m_workspace(workspace) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setToolTip(
        "Steady spending (static control) uses the same budget with no planning: both levers at\n"
        "one share of their full strength, for everyone, every day, even where a lever is poor "
        "value.");
    connect(&workspace.planner, &Planner::changed, this, &SummaryPanel::refresh);
    connect(&workspace.appearance, &Appearance::changed, this, &SummaryPanel::refresh);
    connect(&workspace.document, &Document::dragEnded, this, &SummaryPanel::refresh);
    connect(&workspace, &Workspace::caveatChanged, this, &SummaryPanel::refresh);
    refresh();
}

SummaryDetail SummaryPanel::detail() const {
    return m_workspace.appearance.isPresenting() ? SummaryDetail::WordsOnly : SummaryDetail::Full;
}

void SummaryPanel::refresh() {
    m_summary = summarise(m_workspace);
    setAccessibleName(m_summary.headline);
    setAccessibleDescription(
        QStringList{m_summary.comparison, m_summary.advice, m_summary.warning}.join(' '));
    const double zoom = m_workspace.appearance.zoom();
    const int needed =
        std::ceil(zoom * summaryHeight(m_summary, std::max(width() / zoom, 400.0), detail()));
    // Under a drag it only grows, so that the charts do not bob as sentences wrap and unwrap.
    setFixedHeight(m_workspace.document.isDragging() ? std::max(needed, height()) : needed);
    update();
}

void SummaryPanel::paintEvent(QPaintEvent* /*event*/) {
    const double zoom = m_workspace.appearance.zoom();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(zoom, zoom);
    paintSummary({painter, m_workspace.appearance.theme()}, {{0, 0}, QSizeF(size()) / zoom},
                 m_summary, detail());
}

void SummaryPanel::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

}  // namespace groundswell
