#include "ui/views/reality/film_player.h"

#include <QMouseEvent>
#include <QPushButton>
#include <QTextDocument>
#include <QToolTip>

#include "ui/views/reality/reality_text.h"

namespace groundswell {
namespace {

/// The scrubber counts the milliseconds of playing.
constexpr int filmLength = 12'000;

}  // namespace

/// Thousands of smooth dots take too long to paint for every frame. So it keeps two images, and
/// adds to them only those who have heard since the last frame.
class FilmPlayer::Screen : public QWidget {
public:
    explicit Screen(const WindowAppearance& appearance) : m_appearance(appearance) {
        setAccessibleName("The spread on the network");
        setMinimumSize(400, 160);
        setMouseTracking(true);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        connect(&appearance, &Appearance::changed, this, [this] { m_network = {}; });
    }

    /// Without a film it shows the message, over the last network with nobody lit.
    void present(const SharedFilm& film, std::vector<Strategy> shown, double position,
                 QString message) {
        const bool newFilm = film && film != m_film;
        if (shown.size() != m_shown.size() ||
            (newFilm && (!m_film || film->layout != m_film->layout))) {
            m_network = {};
        }
        if (newFilm || shown != m_shown) m_paintedUpTo = std::numeric_limits<double>::infinity();
        if (newFilm) m_film = film;
        m_shown = std::move(shown);
        m_time = film ? position * film->forecast->scenario().duration : -1;
        m_message = std::move(message);
        update();
    }

protected:
    void mouseMoveEvent(QMouseEvent* event) override {
        QString words;
        for (std::size_t i = 0; m_film && m_time >= 0 && i < m_shown.size(); ++i) {
            const auto person = painterOf(i).personAt(event->position() / zoom());
            if (person) words = dotDescription(*m_film, *person, m_appearance.units());
        }
        // A tool tip reads markup, and a name may look like it.
        QToolTip::showText(
            event->globalPosition().toPoint(),
            words.isEmpty() ? words : Qt::convertFromPlainText(words, Qt::WhiteSpacePre), this);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        if (m_film) updateLayers();
        QPainter painter(this);
        if (m_film) {
            painter.drawImage(0, 0, m_trails);
            painter.drawImage(0, 0, m_lights);
        }
        const Canvas canvas = canvasOf(painter);
        for (std::size_t i = 0; m_time >= 0 && i < m_shown.size(); ++i) {
            painterOf(i).paintSparks(canvas, m_time);
            painterOf(i).paintCounts(canvas, m_time, m_appearance.units());
        }
        if (!m_film) canvas.card(box());
        if (m_message.isEmpty()) return;
        constexpr TextStyle style{13};
        const double width = std::min(style.width(m_message) + 2, box().width() - 80);
        QRectF note(0, 0, width, style.height(m_message, width));
        note.moveCenter(box().center());
        if (m_film) canvas.card(note.adjusted(-16, -10, 16, 10));
        canvas.text(note, Qt::AlignCenter | Qt::TextWordWrap, m_message, style,
                    {ThemeColour::Muted});
    }

private:
    /// Type grows with the room, and shrinks where the counts would not fit.
    double zoom() const {
        const double wanted =
            std::max(m_appearance.zoom(), std::min(width() / 1300.0, height() / 600.0));
        return std::min({wanted, width() / 640.0, height() / 240.0});
    }
    QRectF box() const { return {{0, 0}, QSizeF(size()) / zoom()}; }
    /// In whole pixels of the device, so that one card's network can be copied to the next.
    int offsetOf(std::size_t card) const {
        return static_cast<int>(filmCard(box(), card, m_shown.size()).left() * zoom() *
                                devicePixelRatio());
    }
    FilmPainter painterOf(std::size_t card) const {
        const QRectF first = filmCard(box(), 0, m_shown.size());
        return {*m_film, m_shown[card],
                first.translated(offsetOf(card) / devicePixelRatio() / zoom(), 0)};
    }
    Canvas canvasOf(QPainter& painter) const {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(zoom(), zoom());
        return {painter, m_appearance.theme()};
    }

    void paintNetworks() {
        QImage first(size() * devicePixelRatio(), QImage::Format_ARGB32_Premultiplied);
        first.setDevicePixelRatio(devicePixelRatio());
        first.fill(Qt::transparent);
        QPainter painter(&first);
        painterOf(0).paintNetwork(canvasOf(painter));
        painter.end();
        m_network = first;
        painter.begin(&m_network);
        for (std::size_t i = 1; i < m_shown.size(); ++i) {
            painter.drawImage(QPointF(offsetOf(i) / devicePixelRatio(), 0), first);
        }
    }

    void updateLayers() {
        const bool afresh = m_network.size() != size() * devicePixelRatio();
        if (afresh) paintNetworks();
        if (afresh || m_time < m_paintedUpTo) {
            m_trails = m_lights = m_network;
            m_lights.fill(Qt::transparent);
            m_paintedUpTo = -1;
        }
        QPainter trailsPainter(&m_trails);
        QPainter lightsPainter(&m_lights);
        const Canvas trails = canvasOf(trailsPainter);
        const Canvas lights = canvasOf(lightsPainter);
        for (std::size_t i = 0; i < m_shown.size(); ++i) {
            const FilmPainter card = painterOf(i);
            card.paintTrails(trails, card.hearingsBy(m_paintedUpTo), card.hearingsBy(m_time));
            card.paintLights(lights, card.hearingsBy(m_paintedUpTo), card.hearingsBy(m_time));
        }
        m_paintedUpTo = m_time;
    }

    const WindowAppearance& m_appearance;
    SharedFilm m_film;
    std::vector<Strategy> m_shown;
    double m_time = -1;  ///< Before the start, nobody is lit.
    QString m_message;
    QImage m_network, m_trails, m_lights;
    double m_paintedUpTo = -1;
};

void nameStrategies(QComboBox& box, const Workspace& workspace, bool orNothing) {
    const Wording words = workspace.wording();
    const SharedResult& result = workspace.planner.result();
    box.setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QStringList names;
    for (const Strategy strategy : words.strategies(!result || result->has(Strategy::BestSteady))) {
        names << words.strategy(strategy);
    }
    if (orNothing) names << "Nothing";
    const QSignalBlocker quiet(box);
    if (box.count() != names.size()) {
        const int chosen = std::clamp(box.currentIndex(), 0, 1);
        box.clear();
        box.addItems(names);
        box.setCurrentIndex(chosen);
    }
    for (int i = 0; i < box.count(); ++i) box.setItemText(i, names[i]);
}

FilmPlayer::FilmPlayer(Workspace& workspace)
    : m_workspace(workspace),
      m_screen(new Screen(workspace.appearance)),
      m_play(iconButton("play", "Play")),
      m_runner(workspace.activity) {
    m_play->setIconSize({20, 20});
    m_scrubber->setAccessibleName("Time in the campaign");
    m_scrubber->setRange(0, filmLength);
    m_scrubber->setSingleStep(filmLength / 100);
    m_scrubber->setPageStep(filmLength / 10);
    for (QComboBox* box : {m_left, m_right}) nameStrategies(*box, workspace, box == m_right);
    m_right->setCurrentIndex(1);
    auto* another = new QPushButton("Another run");
    m_description->setWordWrap(true);

    QHBoxLayout* controls = rowLayout();
    controls->addWidget(m_play);
    controls->addWidget(m_scrubber, 1);
    for (QWidget* each : std::initializer_list<QWidget*>{
             m_left, plainLabel("beside", LabelStyle::Muted), m_right, another}) {
        controls->addWidget(each);
    }
    QVBoxLayout* column = columnLayout(this, 6);
    column->addWidget(m_screen, 1);
    column->addLayout(controls);
    column->addWidget(m_description);

    m_ticker.setInterval(16);
    connect(&m_ticker, &QTimer::timeout, this, &FilmPlayer::advance);
    connect(m_play, &QToolButton::clicked, this, [this] { setPlaying(!m_ticker.isActive()); });
    connect(m_scrubber, &QSlider::actionTriggered, this, [this] { setPlaying(false); });
    connect(m_scrubber, &QSlider::valueChanged, this, &FilmPlayer::showFrame);
    for (QComboBox* box : {m_left, m_right}) {
        connect(box, &QComboBox::currentIndexChanged, this, &FilmPlayer::showFrame);
    }
    connect(another, &QPushButton::clicked, this, [this] {
        if (!m_asked) return;
        ++m_take;
        m_hasPlayed = false;
        startFilming();
    });
    connect(&workspace.realityChecker, &RealityChecker::changed, this, &FilmPlayer::follow);
    const auto fail = [this](const QString& message) {
        m_failure = message;
        showFrame();
    };
    connect(&m_runner, &JobRunner::failed, this, fail);
    connect(&m_runner, &JobRunner::cancelled, this,
            [fail] { fail("Drawing was cancelled. Press F5 to start it again."); });
}

void FilmPlayer::setWanted(bool wanted) {
    if (std::exchange(m_wanted, wanted) == wanted) return;
    if (!wanted) setPlaying(false);
    follow();
}

void FilmPlayer::follow() {
    // Each check has a population of its own, which tells a new check from more runs of the old.
    const SharedCheck& check = m_workspace.realityChecker.check();
    if (!check || (m_asked && m_asked->population != check->population)) {
        m_runner.stop();
        m_asked.reset();
        m_film.reset();
        m_failure.clear();
        m_take = 0;
    }
    if (!m_wanted) return;
    if (check && !m_asked && (check->finished() || check->runs() >= runsToChooseFrom)) {
        m_asked = check;
        startFilming();
    }
    for (QComboBox* box : {m_left, m_right}) nameStrategies(*box, m_workspace, box == m_right);
    showFrame();
}

void FilmPlayer::startFilming() {
    m_runner.start("Drawing the network", [this, check = m_asked, take = m_take](const Job& job) {
        job.deliver([this, film = std::make_shared<Film>(makeFilm(*check, take, job.stop()))] {
            m_film = film;
            m_description->setText(filmDescription(*film));
            if (m_wanted && !std::exchange(m_hasPlayed, true)) {
                m_scrubber->setValue(0);
                setPlaying(true);
            }
            showFrame();
        });
    });
}

void FilmPlayer::showFrame() {
    QString message = m_failure.isEmpty() ? m_workspace.realityChecker.failure() : m_failure;
    if (message.isEmpty()) message = "Simulating";
    m_screen->present(m_film, shown(), position(), m_film ? QString() : message);
    emit frameChanged();
}

void FilmPlayer::setPlaying(bool playing) {
    const QString action = playing ? "Pause" : "Play";
    m_play->setIcon(icon(playing ? "pause" : "play"));
    m_play->setToolTip(action);
    m_play->setAccessibleName(action);
    if (!playing) return m_ticker.stop();
    if (m_scrubber->value() == filmLength) m_scrubber->setValue(0);
    m_sinceTick.start();
    m_ticker.start();
}

void FilmPlayer::advance() {
    const auto elapsed = static_cast<int>(m_sinceTick.restart());
    if (m_film) m_scrubber->setValue(m_scrubber->value() + elapsed);
    if (m_scrubber->value() == filmLength) setPlaying(false);
}

std::vector<Strategy> FilmPlayer::shown() const {
    const SharedResult& result = m_workspace.planner.result();
    const std::vector<Strategy> all =
        m_workspace.wording().strategies(!result || result->has(Strategy::BestSteady));
    std::vector<Strategy> chosen;
    for (const QComboBox* box : {m_left, m_right}) {
        if (box->currentIndex() < std::ssize(all)) chosen.push_back(all[box->currentIndex()]);
    }
    if (chosen.empty()) chosen.push_back(Strategy::Optimal);
    return chosen;
}

double FilmPlayer::position() const {
    return static_cast<double>(m_scrubber->value()) / filmLength;
}

PaintFunction FilmPlayer::frame() const {
    return paintFrame(m_film, shown(), position() * m_film->forecast->scenario().duration,
                      m_workspace.appearance.units());
}

Table FilmPlayer::table() const {
    return filmTable(*m_film, shown(), m_workspace.appearance.units());
}

}  // namespace groundswell
