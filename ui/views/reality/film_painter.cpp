#include "ui/views/reality/film_painter.h"

#include <QLocale>
#include <QPaintEngine>
#include <QPainterPath>
#include <algorithm>
#include <cmath>

#include "ui/views/reality/reality_text.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

constexpr double cardMargin = 14;
constexpr double countsWidth = 112;
constexpr double sparkLife = 0.035;  ///< A share of the duration.

ThemeColour colourOf(Source source) {
    if (source == Source::Outside) return {ThemeColour::Accent};
    return {ThemeColour::Mark, static_cast<double>(source)};
}

/// The last is of no use without events.
std::span<const Source> sourcesOf(const Film& film) {
    return std::span(sources).first(sources.size() -
                                    (film.forecast->campaign->hasOutsideSource() ? 0 : 1));
}

/// 1 while `count` marks can be told apart, and less the more they would pile up.
double thinning(std::size_t count, double comfortable) {
    return std::min(1.0, std::sqrt(comfortable / std::max<std::size_t>(count, 1)));
}

/// Qt draws a line of up to one pixel many times faster than a wider one. So on a raster, a line
/// that zooming would make only a little wider is made stronger instead.
QPen hairline(const Canvas& canvas, ThemeColour colour, double width) {
    const double pixels = width * canvas.painter.deviceTransform().m11();
    if (canvas.painter.paintEngine()->type() == QPaintEngine::Raster && pixels > 1 && pixels <= 4) {
        colour.opacity = std::min(colour.opacity * pixels, 1.0);
        width *= 0.999 / pixels;
    }
    return canvas.pen(colour, width);
}

}  // namespace

FilmPainter::FilmPainter(const Film& film, Strategy strategy, const QRectF& box)
    : m_film(film), m_strategy(strategy), m_run(film.runs[strategy]), m_box(box) {
    // The counts stand in the left corners, which a circle leaves partly free.
    const double inset = std::max(countsWidth - std::max(box.height() - 360, 0.0) / 4, 30.0);
    const QRectF room = box.adjusted(cardMargin + inset, cardMargin, -cardMargin, -cardMargin);
    m_scale = std::max(std::min(room.width(), room.height()) / 2, 1.0);
    m_centre = {std::max(box.center().x(), room.left() + m_scale), room.center().y()};
}

std::size_t FilmPainter::hearingsBy(double time) const {
    const auto& all = m_run.hearings;
    return std::partition_point(all.begin(), all.end(),
                                [time](const Hearing& each) { return each.time <= time; }) -
           all.begin();
}

std::optional<Person> FilmPainter::personAt(QPointF point) const {
    double nearest = 3;
    std::optional<Person> found;
    for (std::uint32_t place = 0; place < m_film.layout.dots.size(); ++place) {
        const double gap = QLineF(point, centreOf(place)).length() - radiusOf(place);
        if (gap >= nearest) continue;
        nearest = gap;
        found = m_film.layout.dots[place].person;
    }
    return found;
}

QPointF FilmPainter::centreOf(std::uint32_t place) const {
    const Dot& dot = m_film.layout.dots[place];
    return m_centre + m_scale * QPointF(dot.x, dot.y);
}

double FilmPainter::radiusOf(std::uint32_t place) const {
    return std::max(m_scale * m_film.layout.dots[place].radius, 0.6);
}

void FilmPainter::paintDisc(const Canvas& canvas, std::uint32_t place, double radius,
                            const ThemeColour& colour) const {
    canvas.painter.setPen(Qt::NoPen);
    canvas.painter.setBrush(canvas.theme.colour(colour));
    canvas.painter.drawEllipse(centreOf(place), radius, radius);
}

void FilmPainter::paintArc(const Canvas& canvas, const Hearing& hearing, double opacity,
                           double width) const {
    if (hearing.teller == hearing.person) return;
    const QPointF from = centreOf(hearing.teller);
    const QPointF to = centreOf(hearing.person);
    QPainterPath arc(from);
    arc.quadTo((from + to) / 2 + 0.16 * QPointF(from.y() - to.y(), to.x() - from.x()), to);
    canvas.painter.strokePath(arc,
                              hairline(canvas, colourOf(hearing.source).faded(opacity), width));
}

void FilmPainter::paintNetwork(const Canvas& canvas) const {
    canvas.card(m_box);
    const NetworkLayout& layout = m_film.layout;
    // The links of a random network run everywhere, and would only be fog.
    if (!m_film.population->drawn) {
        canvas.painter.setPen(hairline(
            canvas, {ThemeColour::Muted, 0, 0.45 * thinning(layout.links.size(), 150)}, 0.6));
        for (const DotPair& link : layout.links) {
            canvas.painter.drawLine(centreOf(link.first), centreOf(link.second));
        }
    }
    // Opaque, so that links do not show through.
    canvas.painter.setPen(Qt::NoPen);
    canvas.painter.setBrush(canvas.theme.faint);
    for (std::uint32_t place = 0; place < layout.dots.size(); ++place) {
        canvas.painter.drawEllipse(centreOf(place), radiusOf(place), radiusOf(place));
    }
}

void FilmPainter::paintTrails(const Canvas& canvas, std::size_t first, std::size_t end) const {
    const double opacity =
        0.55 * thinning(m_film.layout.dots.size(), (m_film.population->drawn ? 1 : 4) * m_scale);
    for (std::size_t i = first; i < end; ++i) {
        const Hearing& hearing = m_run.hearings[i];
        paintArc(canvas, hearing, opacity, 0.7);
        paintDisc(canvas, hearing.person, 1.7 * radiusOf(hearing.person) + 1,
                  colourOf(hearing.source).faded(0.1));
    }
}

void FilmPainter::paintLights(const Canvas& canvas, std::size_t first, std::size_t end) const {
    for (std::size_t i = first; i < end; ++i) {
        const Hearing& hearing = m_run.hearings[i];
        paintDisc(canvas, hearing.person, radiusOf(hearing.person) + 0.25,
                  colourOf(hearing.source));
    }
}

void FilmPainter::paintSparks(const Canvas& canvas, double time) const {
    constexpr std::size_t mostSparks = 250;
    const double life = sparkLife * m_film.forecast->scenario().duration;
    const std::size_t end = hearingsBy(time);
    const std::size_t first = std::max(hearingsBy(time - life), end - std::min(end, mostSparks));
    const double strength = thinning(end - first, 40);
    for (std::size_t i = first; i < end; ++i) {
        const Hearing& hearing = m_run.hearings[i];
        const double left = std::max(1 - (time - hearing.time) / life, 0.0);
        const double radius = radiusOf(hearing.person);
        const ThemeColour colour = colourOf(hearing.source);
        paintArc(canvas, hearing, 0.8 * strength * left, 1);
        paintDisc(canvas, hearing.person, radius + m_scale * (0.012 + 0.035 * (1 - left)),
                  colour.faded(0.45 * strength * left));
        paintDisc(canvas, hearing.person, radius + m_scale * 0.005 * left, colour);
    }
}

void FilmPainter::paintCounts(const Canvas& canvas, double time, Units units) const {
    const Wording words(units, m_film.forecast->scenario());
    const BySource<std::size_t> heard = m_run.heardBy(time);
    const auto everyone = static_cast<double>(m_film.population->size());
    const auto total = static_cast<double>(heard.total());
    const QRectF inside = m_box.adjusted(cardMargin, 10, -cardMargin, -10);
    canvas.text(inside, Qt::AlignTop, words.strategy(m_strategy), {13, QFont::DemiBold});
    canvas.text(inside, Qt::AlignTop | Qt::AlignRight, momentText(time, words), {13},
                {ThemeColour::Muted});
    const QString share = words.pick(QLocale().toString(100 * total / everyone, 'f', 1) + '%',
                                     QLocale().toString(total / everyone, 'f', 3));
    canvas.text(inside.translated(0, 17), Qt::AlignTop, share, {28, QFont::Bold},
                strategyColour(m_strategy));
    canvas.text(
        inside.translated(0, 52), Qt::AlignTop,
        formatNumber(total) + words.byOutcome(" in all", words.pick(" have heard", " informed")),
        {11}, {ThemeColour::Muted});

    constexpr double pitch = 31;
    const std::span shown = sourcesOf(m_film);
    QRectF row(inside.left() + 14, inside.bottom() - pitch * static_cast<double>(shown.size()) + 2,
               countsWidth, 15);
    for (const Source source : shown) {
        canvas.painter.setPen(Qt::NoPen);
        canvas.painter.setBrush(canvas.theme.colour(colourOf(source)));
        canvas.painter.drawEllipse(QPointF(row.left() - 10, row.center().y()), 4, 4);
        canvas.text(row, Qt::AlignVCenter, formatNumber(heard[source]), {13, QFont::DemiBold});
        canvas.text(row.translated(0, 14), Qt::AlignVCenter, sourceName(source, words), {11},
                    {ThemeColour::Muted});
        row.translate(0, pitch);
    }
}

QRectF filmCard(const QRectF& box, std::size_t index, std::size_t count) {
    constexpr double gap = 8;
    const double pitch = std::floor((box.width() + gap) / count);
    return {box.left() + index * pitch, box.top(), pitch - gap, box.height()};
}

QString momentText(double time, const Wording& words) {
    const double shown = words.time(time);
    const double whole = *words.timeAxis().high;
    const int decimals =
        std::max(0, (words.isPaper() ? 2 : 1) - static_cast<int>(std::floor(std::log10(whole))));
    return words.pick("Day ", "t = ") + QLocale().toString(shown, 'f', decimals);
}

PaintFunction paintFrame(const SharedFilm& film, const std::vector<Strategy>& shown, double time,
                         Units units) {
    const PaintFunction paintCards = [=](const Canvas& canvas, const QRectF& cards) {
        for (std::size_t i = 0; i < shown.size(); ++i) {
            const FilmPainter painter(*film, shown[i], filmCard(cards, i, shown.size()));
            painter.paintNetwork(canvas);
            painter.paintTrails(canvas, 0, painter.hearingsBy(time));
            painter.paintLights(canvas, 0, painter.hearingsBy(time));
            painter.paintSparks(canvas, time);
            painter.paintCounts(canvas, time, units);
        }
    };
    return overNote(paintCards, filmDescription(*film), {12}, {ThemeColour::Muted});
}

Table filmTable(const Film& film, const std::vector<Strategy>& shown, Units units) {
    const Wording words(units, film.forecast->scenario());
    Table table{{words.timeAxis().title.toStdString()}};
    for (const Strategy strategy : shown) {
        for (const Source source : sourcesOf(film)) {
            table[0].emplace_back(
                (words.strategy(strategy) + ": " + sourceName(source, words)).toStdString());
        }
    }
    for (const double time : evenTimes(film.forecast->scenario().duration, 101)) {
        table.push_back({words.time(time)});
        for (const Strategy strategy : shown) {
            const BySource<std::size_t> heard = film.runs[strategy].heardBy(time);
            for (const Source source : sourcesOf(film)) {
                table.back().emplace_back(static_cast<double>(heard[source]));
            }
        }
    }
    return table;
}

}  // namespace groundswell
