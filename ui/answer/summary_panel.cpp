#include "ui/answer/summary_panel.h"

#include <QEvent>
#include <algorithm>
#include <cmath>

#include "ui/answer/suggestion_notes.h"

namespace groundswell {
namespace {

constexpr TextStyle headlineStyle{22, QFont::Bold};
constexpr TextStyle sentenceStyle{13};
constexpr double figureHeight = 48;
constexpr double besideGap = 14;  ///< Between two texts on one line.

constexpr const char* steadyPlanHelp =
    "The best steady plan keeps the same budget and rules, but never changes a channel or the "
    "offer.";
constexpr const char* staticControlHelp =
    "Static control uses the same budget with no planning: every lever at one share of its\n"
    "full strength, for everyone, at all times, even where a lever is poor value.";

Summary summaryOf(const ViewHeading& heading) {
    return {.headline = heading.title,
            .comparison = heading.source,
            .advice = heading.finding,
            .notes = {{heading.detail}}};
}

TextStyle styleOf(const Note& note) {
    return note.tone == Note::Tone::Warning ? TextStyle{13, QFont::Medium} : TextStyle{12};
}

struct NoteLayout {
    const Note* note = nullptr;
    QRectF box, text, button;
};

/// Where the parts of a summary stand, relative to its corner.
struct SummaryLayout {
    QRectF headline, range, comparison, advice, figures;
    std::vector<NoteLayout> notes;
    double height = 0;
};

/// A line for each sentence, if that takes no more lines than wrapping would.
QString brokenAtSentences(const QString& text, double width) {
    if (sentenceStyle.width(text) <= width) return text;
    const QString broken = QString(text).replace(". ", ".\n");
    return sentenceStyle.height(broken, width) <= sentenceStyle.height(text, width) ? broken : text;
}

/// A warning fills its line. A quiet note is as wide as its words, with its button after them.
NoteLayout layOutNote(const Note& note, double top, double width) {
    constexpr double buttonHeight = 20;
    const bool warns = note.tone == Note::Tone::Warning;
    const QMarginsF padding = warns ? QMarginsF(8, 4, 8, 4) : QMarginsF(9, 1, 0, 1);
    const double buttonWidth =
        note.actionName.isEmpty() ? 0 : sentenceStyle.width(note.actionName) + 20;
    const TextStyle style = styleOf(note);
    const double textWidth = std::min(std::ceil(style.width(note.text)) + 1,
                                      width - padding.left() - padding.right() - buttonWidth);
    const double height =
        std::max(style.height(note.text, textWidth), buttonWidth > 0 ? buttonHeight : 0);
    const QRectF text(padding.left(), top + padding.top(), textWidth, height);
    return {
        &note,
        {0, top, width, height + padding.top() + padding.bottom()},
        text,
        {text.right() + 2, text.center().y() - buttonHeight / 2, buttonWidth - 2, buttonHeight}};
}

SummaryLayout layOut(const Summary& summary, double width, SummaryDetail detail) {
    SummaryLayout layout;
    const bool full = detail == SummaryDetail::Full;
    const bool beside = full && !summary.figures.empty() && width > 1380;
    const double textWidth = beside ? width - 740 : width;
    const auto next = [&](double height, double gap) {
        const QRectF box(0, layout.height, textWidth, height);
        layout.height += height + gap;
        return box;
    };
    layout.headline = next(headlineStyle.height(summary.headline, textWidth), 2);
    double firstLineEnd = headlineStyle.width(summary.headline) + besideGap;
    const auto placeSentence = [&](const QString& text, bool mayJoinHeadline,
                                   double leastWidth = 0) {
        if (text.isEmpty()) return QRectF();
        const double needed = std::max(sentenceStyle.width(text), leastWidth);
        if (!mayJoinHeadline || firstLineEnd + needed >= textWidth) {
            return next(sentenceStyle.height(text, textWidth), 2);
        }
        const QRectF box(firstLineEnd, 8.5, textWidth - firstLineEnd, 16);
        firstLineEnd += needed + besideGap;
        return box;
    };
    // The range and the words that stand in for it must agree on their line.
    layout.range =
        placeSentence(summary.range, true, sentenceStyle.width("Probably 00,000 to 000,000."));
    layout.comparison = placeSentence(summary.comparison, !full);
    layout.advice = next(sentenceStyle.height(summary.advice, textWidth), 2);
    for (const Note& note : summary.notes) {
        if (detail == SummaryDetail::WordsOnly && note.tone == Note::Tone::Quiet) continue;
        layout.notes.push_back(layOutNote(note, layout.height + 2, textWidth));
        layout.height = layout.notes.back().box.bottom();
    }
    if (beside) {
        layout.figures = {textWidth + 20, 6, 720, figureHeight + 6};
    } else if (full && !summary.figures.empty()) {
        layout.height += 5;
        layout.figures = next(figureHeight, 0);
    }
    layout.height = std::max(layout.height, layout.figures.bottom());
    return layout;
}

void paintNote(const Canvas& canvas, const NoteLayout& layout) {
    const bool warns = layout.note->tone == Note::Tone::Warning;
    if (warns) {
        canvas.painter.setPen(Qt::NoPen);
        canvas.painter.setBrush(canvas.theme.warningSoft);
        canvas.painter.drawRoundedRect(layout.box, 5, 5);
    } else {
        const QRectF bar(0, layout.text.top() + 1, 2, layout.text.height() - 2);
        canvas.painter.fillRect(bar, canvas.theme.colour({ThemeColour::Muted, 0, 0.45}));
    }
    canvas.text(layout.text, Qt::AlignVCenter | Qt::TextWordWrap, layout.note->text,
                styleOf(*layout.note), {warns ? ThemeColour::Warning : ThemeColour::Muted});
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
                  SummaryDetail detail, double leastHeight) {
    SummaryLayout layout = layOut(summary, box.width(), detail);
    if (layout.figures.left() == 0) {
        layout.figures.translate(0, std::max(std::floor(leastHeight - layout.height), 0.0));
    }
    QPainter& painter = canvas.painter;
    painter.save();
    painter.translate(box.topLeft());
    canvas.text(layout.headline, Qt::TextWordWrap, summary.headline, headlineStyle);
    canvas.text(layout.range, Qt::TextWordWrap, summary.range, sentenceStyle);
    canvas.text(layout.comparison, Qt::TextWordWrap, summary.comparison, sentenceStyle,
                {ThemeColour::Muted});
    canvas.text(layout.advice, Qt::TextWordWrap,
                brokenAtSentences(summary.advice, layout.advice.width()), sentenceStyle);
    for (const NoteLayout& note : layout.notes) paintNote(canvas, note);
    if (!layout.figures.isEmpty()) {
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
    connect(&workspace.planner, &Planner::changed, this, &SummaryPanel::refresh);
    connect(&workspace.appearance, &Appearance::changed, this, &SummaryPanel::refresh);
    connect(&workspace.document, &Document::dragEnded, this, &SummaryPanel::refresh);
    connect(&workspace.adviser, &Adviser::changed, this, &SummaryPanel::refresh);
    connect(&workspace.ruleWatch, &RuleWatch::changed, this, &SummaryPanel::refresh);
    connect(&workspace, &Workspace::caveatChanged, this, &SummaryPanel::refresh);
    connect(&workspace, &Workspace::headingChanged, this, &SummaryPanel::refresh);
    refresh();
}

SummaryDetail SummaryPanel::detail() const {
    if (m_workspace.appearance.isPresenting()) return SummaryDetail::WordsOnly;
    // In a lower window, the charts need the room more.
    constexpr int leastHeightForFigures = 660;
    return window()->height() < leastHeightForFigures ? SummaryDetail::NoFigures
                                                      : SummaryDetail::Full;
}

QPushButton& SummaryPanel::buttonAt(std::size_t index) {
    if (index == m_buttons.size()) {
        auto* button = m_buttons.emplace_back(new QPushButton(this));
        button->setProperty("link", true);
        button->setCursor(Qt::PointingHandCursor);
        connect(button, &QPushButton::clicked, this, [this, index] {
            // A copy, since acting refreshes the list.
            const auto action = m_actions[index];
            action(m_workspace);
        });
    }
    return *m_buttons[index];
}

Summary SummaryPanel::answer() const {
    Summary summary = summarise(m_workspace);
    // Suggestions share the room that a few notes would take.
    constexpr std::size_t mostNotes = 3;
    const std::size_t taken = std::clamp<std::size_t>(summary.notes.size(), 1, mostNotes);
    for (Note& note : suggestionNotes(m_workspace, mostNotes - taken)) {
        summary.notes.push_back(std::move(note));
    }
    return summary;
}

void SummaryPanel::refresh() {
    const std::optional<ViewHeading>& heading = m_workspace.heading();
    m_summary = heading ? summaryOf(*heading) : answer();
    setToolTip(heading ? "" : m_workspace.wording().pick(steadyPlanHelp, staticControlHelp));
    setAccessibleName(m_summary.headline);
    QStringList sentences{m_summary.range, m_summary.comparison, m_summary.advice};
    for (const Note& note : m_summary.notes) sentences << note.text;
    setAccessibleDescription(paragraphOf(sentences));

    const double zoom = m_workspace.appearance.zoom();
    const double textWidth = std::max(width() / zoom, 400.0);
    const SummaryLayout layout = layOut(m_summary, textWidth, detail());
    m_actions.clear();
    for (const NoteLayout& each : layout.notes) {
        if (each.note->actionName.isEmpty()) continue;
        QPushButton& button = buttonAt(m_actions.size());
        m_actions.push_back(each.note->action);
        button.setText(each.note->actionName);
        button.setGeometry(QTransform::fromScale(zoom, zoom).mapRect(each.button).toRect());
    }
    for (std::size_t i = 0; i < m_buttons.size(); ++i) {
        m_buttons[i]->setVisible(i < m_actions.size());
    }

    double needed = layout.height;
    // The tabs below would otherwise jump from under the pointer that chose the view.
    if (heading) {
        needed = std::max(needed, summaryHeight(answer(), textWidth, detail()));
    }
    const int pixels = std::ceil(zoom * needed);
    // Under a drag it only grows, so that the charts do not bob as sentences wrap and unwrap.
    const bool moving = m_workspace.document.isDragging() || m_workspace.planner.isSettling() ||
                        m_workspace.adviser.isThinking();
    setFixedHeight(moving ? std::max(pixels, height()) : pixels);
    update();
}

void SummaryPanel::paintEvent(QPaintEvent* /*event*/) {
    const double zoom = m_workspace.appearance.zoom();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(zoom, zoom);
    paintSummary({painter, m_workspace.appearance.theme()}, {{0, 0}, QSizeF(size()) / zoom},
                 m_summary, detail(), height() / zoom);
}

void SummaryPanel::showEvent(QShowEvent* /*event*/) {
    window()->installEventFilter(this);
}

bool SummaryPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) refresh();
    return false;
}

void SummaryPanel::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

}  // namespace groundswell
