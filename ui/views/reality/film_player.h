#pragma once

#include <QElapsedTimer>

#include "ui/document/workspace.h"
#include "ui/views/reality/film_painter.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// "Watch it spread": one or two strategies on a picture of the network, with play and scrub.
class FilmPlayer : public QWidget {
    Q_OBJECT

public:
    explicit FilmPlayer(Workspace& workspace);

    /// Films the checker's runs while it is wanted. It plays from the start the first time.
    void setWanted(bool wanted);
    void setPlaying(bool playing);

    /// The film of the plan on screen, or null while there is none.
    const SharedFilm& film() const { return m_film; }
    /// These need a film.
    PaintFunction frame() const;
    Table table() const;

signals:
    void frameChanged();

private:
    class Screen;

    void follow();
    void startFilming();
    void showFrame();
    void advance();
    std::vector<Strategy> shown() const;
    /// How far the film has run, from 0 to 1.
    double position() const;

    Workspace& m_workspace;
    Screen* m_screen;
    QToolButton* m_play;
    QSlider* m_scrubber = makeSlider();
    QComboBox* m_left = makeComboBox("Strategy on the left");
    QComboBox* m_right = makeComboBox("Strategy on the right");
    QLabel* m_description = plainLabel({}, LabelStyle::Muted);

    bool m_wanted = false;
    bool m_hasPlayed = false;
    SharedCheck m_asked;
    SharedFilm m_film;
    QString m_failure;
    std::size_t m_take = 0;
    QTimer m_ticker;
    QElapsedTimer m_sinceTick;
    JobRunner m_runner;
};

/// Fills the first items of a box with the names of the strategies, and keeps its choice.
void nameStrategies(QComboBox& box, const Workspace& workspace, bool orNothing = false);

}  // namespace groundswell
