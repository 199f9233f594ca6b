#pragma once

#include "core/studies/reality_check.h"
#include "ui/pictures/picture.h"
#include "ui/words/wording.h"

namespace groundswell {

using SharedFilm = std::shared_ptr<const Film>;

/// Paints one strategy of a film on a card. The layers are separate so that the screen can keep
/// what has been painted and add only who has heard since. Times are the model's.
class FilmPainter {
public:
    /// The film must outlive it.
    FilmPainter(const Film& film, Strategy strategy, const QRectF& box);

    /// How many of the run's hearings have happened by `time`.
    std::size_t hearingsBy(double time) const;

    /// Whose dot is at a point of the card, or within a few pixels of it.
    std::optional<Person> personAt(QPointF point) const;

    // From the bottom up. `first` and `end` count hearings.
    void paintNetwork(const Canvas& canvas) const;
    void paintTrails(const Canvas& canvas, std::size_t first, std::size_t end) const;
    void paintLights(const Canvas& canvas, std::size_t first, std::size_t end) const;
    void paintSparks(const Canvas& canvas, double time) const;
    void paintCounts(const Canvas& canvas, double time, Units units) const;

private:
    QPointF centreOf(std::uint32_t place) const;
    double radiusOf(std::uint32_t place) const;
    void paintDisc(const Canvas& canvas, std::uint32_t place, double radius,
                   const ThemeColour& colour) const;
    void paintArc(const Canvas& canvas, const Hearing& hearing, double opacity, double width) const;

    const Film& m_film;
    Strategy m_strategy;
    const FilmedRun& m_run;
    QRectF m_box;
    double m_scale;  ///< The radius of the network, in pixels.
    QPointF m_centre;
};

/// Where one of `count` cards stands.
QRectF filmCard(const QRectF& box, std::size_t index, std::size_t count);

/// "Day 12", or "t = 0.40".
QString momentText(double time, const Wording& words);

/// One frame, with its description underneath.
PaintFunction paintFrame(const SharedFilm& film, const std::vector<Strategy>& shown, double time,
                         Units units);

/// How many have heard, by strategy and source, over time.
Table filmTable(const Film& film, const std::vector<Strategy>& shown, Units units);

}  // namespace groundswell
