#include "ui/report/page_flow.h"

#include <algorithm>
#include <memory>
#include <utility>

namespace groundswell {
namespace {

constexpr QSize a4(794, 1123);
constexpr QSizeF textArea(700, 978);
constexpr double runningHeadHeight = 36;
constexpr double topMargin = 26;

constexpr TextStyle flowBody{12};
constexpr TextStyle flowHeading{14, QFont::DemiBold};
constexpr double headingHeight = 32;  ///< With the space above it.
constexpr double blockGap = 12;
constexpr double paragraphGap = 5;

/// A table of no more rows than this is never split.
constexpr std::size_t shortTable = 14;
constexpr std::size_t fewestRowsOnAPage = 4;

QString fittedToLine(QString text, TextStyle style, double width) {
    if (style.width(text) <= width) return text;
    text.truncate(static_cast<qsizetype>(width));
    while (style.width(text + "…") > width) text.chop(1);
    return text + "…";
}

void paintFrame(const Canvas& canvas, const QRectF& text, const QString& title,
                const QString& number) {
    constexpr TextStyle titleStyle{13, QFont::DemiBold};
    const QRectF head(text.left(), text.top() - runningHeadHeight, text.width(), 22);
    canvas.text(head, Qt::AlignTop, fittedToLine(title, titleStyle, text.width()), titleStyle,
                {ThemeColour::Accent});
    canvas.painter.fillRect(QRectF(head.bottomLeft(), QSizeF(text.width(), 1.5)),
                            canvas.theme.accent);
    const QRectF foot = text.adjusted(0, 0, 0, 32);
    canvas.text(foot, Qt::AlignBottom, "Planned with Groundswell", {10}, {ThemeColour::Muted});
    canvas.text(foot, Qt::AlignBottom | Qt::AlignRight, number, {10}, {ThemeColour::Muted});
}

}  // namespace

PageFlow::PageFlow(QString title) : m_title(std::move(title)), m_pages(1) {}

double PageFlow::width() {
    return textArea.width();
}

double PageFlow::room() const {
    return textArea.height() - m_top - (m_heading.isEmpty() ? 0 : headingHeight);
}

void PageFlow::newPage() {
    if (!m_pages.back().empty()) m_pages.emplace_back();
    m_top = 0;
}

void PageFlow::place(double height, double gap, PaintFunction paint) {
    if (height > room()) newPage();
    if (const QString heading = std::exchange(m_heading, {}); !heading.isEmpty()) {
        constexpr double spaceAbove = 9;
        if (m_top == 0) m_top = -spaceAbove;
        m_pages.back().push_back({{0, m_top + spaceAbove, width(), headingHeight - spaceAbove},
                                  [heading](const Canvas& canvas, const QRectF& box) {
                                      canvas.text(box, Qt::AlignTop, heading, flowHeading);
                                  }});
        m_top += headingHeight;
    }
    m_pages.back().push_back({{0, m_top, width(), height}, std::move(paint)});
    m_top += height + gap;
}

void PageFlow::block(double height, PaintFunction paint) {
    place(height, blockGap, std::move(paint));
}

void PageFlow::paragraph(const QString& text, ThemeColour colour) {
    if (text.isEmpty()) return;
    place(flowBody.height(text, width()), paragraphGap,
          [text, colour](const Canvas& canvas, const QRectF& box) {
              canvas.text(box, Qt::TextWordWrap, text, flowBody, colour);
          });
}

void PageFlow::paragraphs(const QStringList& texts) {
    for (const QString& text : texts) paragraph(text);
}

void PageFlow::table(const TextTable& whole) {
    const QString heading = m_heading;
    const QString again = heading.isEmpty() ? heading : QString("%1, continued").arg(heading);
    QString next = heading;
    for (const TextTable& part : whole.splitToWidth(width())) {
        m_heading = std::exchange(next, again);
        placeRows(part, again);
    }
}

void PageFlow::placeRows(const TextTable& part, const QString& heading) {
    const auto shared = std::make_shared<const TextTable>(part);
    const std::size_t rows = part.rows.size();
    if (part.heightOf(rows <= shortTable ? rows : fewestRowsOnAPage) > room()) newPage();
    for (std::size_t first = 0; first < rows;) {
        std::size_t count = rows - first;
        while (count > 1 && part.heightOf(count) > room()) --count;
        // The total is not left alone on a page.
        if (first + count + 1 == rows && count > 1) --count;
        block(part.heightOf(count), [=](const Canvas& canvas, const QRectF& box) {
            shared->paintRows(canvas, box, first, count);
        });
        first += count;
        if (first == rows) break;
        newPage();
        m_heading = heading;
    }
}

Picture PageFlow::picture() const {
    Picture picture{m_title, a4};
    for (const std::vector<Placed>& page : m_pages) {
        const QString number =
            QString("Page %1 of %2")
                .arg(formatCount(picture.pages.size() + 1), formatCount(m_pages.size()));
        picture.pages.emplace_back(
            [page, number, title = m_title](const Canvas& canvas, const QRectF& box) {
                const QPointF corner(box.center().x() - width() / 2,
                                     box.top() + topMargin + runningHeadHeight);
                paintFrame(canvas, {corner, textArea}, title, number);
                for (const Placed& each : page) each.paint(canvas, each.box.translated(corner));
            });
    }
    return picture;
}

}  // namespace groundswell
