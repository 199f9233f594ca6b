#pragma once

#include <vector>

#include "ui/tables/text_table.h"

namespace groundswell {

/// Sets text, tables and charts down A4 pages, and starts a page wherever the next thing does not
/// fit. Nothing is made smaller to fit. Lengths are in pixels, at 96 to the inch.
class PageFlow {
public:
    /// The title heads every page.
    explicit PageFlow(QString title);

    static double width();

    /// Stands on the page on which the next thing begins, and is left out if nothing follows.
    void heading(const QString& text) { m_heading = text; }
    /// Does nothing with empty text.
    void paragraph(const QString& text, ThemeColour colour = {});
    void paragraphs(const QStringList& texts);
    /// A long table goes on over further pages, and a wide one in further parts. Each has the
    /// headings and the first column.
    void table(const TextTable& whole);
    void block(double height, PaintFunction paint);

    Picture picture() const;

private:
    struct Placed {
        QRectF box;  ///< From the corner of the page's text.
        PaintFunction paint;
    };

    double room() const;
    void newPage();
    void place(double height, double gap, PaintFunction paint);
    void placeRows(const TextTable& part, const QString& heading);

    QString m_title;
    QString m_heading;
    std::vector<std::vector<Placed>> m_pages;
    double m_top = 0;
};

}  // namespace groundswell
