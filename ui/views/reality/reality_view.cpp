#include "ui/views/reality/reality_view.h"

#include "ui/views/reality/reality_charts.h"
#include "ui/views/reality/reality_text.h"
#include "ui/words/verdict.h"

namespace groundswell {

RealityView::RealityView(Workspace& workspace)
    : View(workspace),
      m_charts(new ChartGrid(workspace, 2)),
      m_table(new TableWidget(workspace.appearance, "Forecast and simulation by strategy")),
      m_player(new FilmPlayer(workspace)) {
    QVBoxLayout* column = columnLayout(this, 6);
    column->addLayout(makeToolbar());
    column->addWidget(m_pages, 1);
    m_pages->addWidget(makeRunsPage());
    m_pages->addWidget(m_player);

    const auto redraw = [this] { refreshIfActive(); };
    connect(&workspace.realityChecker, &RealityChecker::changed, this, redraw);
    connect(m_page, &SegmentedButtons::chosen, this, redraw);
    connect(m_strategy, &QComboBox::currentIndexChanged, this, redraw);
    for (QComboBox* box : {m_spreaders, m_runs}) {
        connect(box, &QComboBox::currentIndexChanged, this, &RealityView::applySettings);
    }
}

QLayout* RealityView::makeToolbar() {
    nameStrategies(*m_strategy, workspace());
    m_spreaders->addItems({{}, {}});
    m_spreaders->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_spreaders->setToolTip(
        "The forecast assumes that everyone passes the message on now and then.\n"
        "The other reading is that some people always do, and the rest never.");
    m_runs->addItem("Quick check", 0);
    for (const int runs : {100, 1000, 10'000}) {
        m_runs->addItem(QString("%1 runs").arg(formatNumber(runs)), runs);
    }

    auto* menu = new QMenu(this);
    workspace().addExportActions(
        *menu, this, [this] { return picture(); }, [this] { return table(); });
    m_saveFrame->setText("Export this frame ▾");
    connect(m_player, &FilmPlayer::frameChanged, this,
            [this] { m_saveFrame->setEnabled(m_player->film() != nullptr); });
    connect(menu, &QMenu::aboutToShow, this, [this] { m_player->setPlaying(false); });
    m_saveFrame->setMenu(menu);
    m_saveFrame->setPopupMode(QToolButton::InstantPopup);

    QHBoxLayout* row = rowLayout();
    row->addWidget(m_page);
    row->addStretch();
    for (QWidget* each :
         std::initializer_list<QWidget*>{m_strategy, m_spreaders, m_runs, m_saveFrame}) {
        row->addWidget(each);
    }
    return row;
}

QWidget* RealityView::makeRunsPage() {
    m_charts->add();
    m_charts->add();
    m_verdict->setWordWrap(true);
    m_detail->setWordWrap(true);
    m_table->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* page = new QWidget;
    QVBoxLayout* column = columnLayout(page, 3);
    QHBoxLayout* heading = rowLayout();
    heading->addWidget(m_verdict, 1);
    heading->addWidget(m_basis);
    column->addLayout(heading);
    column->addWidget(m_detail);
    column->addSpacing(3);
    column->addWidget(m_charts, 1);
    column->addWidget(m_table);
    return page;
}

void RealityView::applySettings() {
    workspace().realityChecker.setSettings(
        {.runs = m_runs->currentData().toUInt(),
         .spreaders = static_cast<Spreaders>(m_spreaders->currentIndex())});
}

void RealityView::refresh(const SharedResult& result) {
    RealityChecker& realityChecker = workspace().realityChecker;
    realityChecker.setWanted(true);
    m_player->setWanted(isWatching());

    const Wording words = workspace().wording();
    const bool presenting = workspace().appearance.isPresenting();
    nameStrategies(*m_strategy, workspace());
    m_spreaders->setItemText(0, words.pick("Everyone talks a little", "α per contact"));
    m_spreaders->setItemText(1, words.pick("Only some people talk", "α fixed per person"));
    m_strategy->setVisible(!isWatching());
    m_runs->setVisible(!isWatching() && !presenting);
    m_spreaders->setVisible(!presenting);
    m_saveFrame->setVisible(isWatching() && !presenting);
    for (QWidget* each : std::initializer_list<QWidget*>{m_basis, m_detail, m_table}) {
        each->setVisible(!presenting);
    }
    m_pages->setCurrentIndex(m_page->current());

    const RealityCheck* check = realityChecker.check().get();
    Verdict verdict{"Playing the campaign out, person by person.",
                    "The runs appear over the forecast as they arrive."};
    if (!realityChecker.failure().isEmpty()) verdict = {"The forecast is unchecked."};
    if (check) verdict = verdictOn(*check, words);
    m_verdict->setText(verdict.headline);
    m_detail->setText(paragraphOf({verdict.detail, realityChecker.failure()}));
    m_basis->setText(check ? checkDescription(*check) : QString());
    m_charts->at(0).setData(runsChart(
        *result, check, words.strategies(*result).at(m_strategy->currentIndex()), words.units()));
    m_charts->at(1).setData(outcomesChart(*result, check, words.units()));
    m_table->setTable(outcomesTable(*result, check, words.units()));
}

void RealityView::suspend() {
    m_player->setWanted(false);
    workspace().realityChecker.setWanted(false);
}

Picture RealityView::picture() const {
    if (isWatching() && m_player->film()) return framed("The spread", m_player->frame());
    const PaintFunction body = [verdict = m_verdict->text(), detail = m_detail->text(),
                                basis = m_basis->text(), charts = m_charts->paint(),
                                figures = m_table->table()](const Canvas& canvas, QRectF box) {
        const auto write = [&](const QString& text, TextStyle style) {
            canvas.text(box, Qt::TextWordWrap, text, style);
            box.adjust(0, style.height(text, box.width()) + 5, 0, 0);
        };
        canvas.text(box.translated(0, 3), Qt::AlignRight, basis, {12}, {ThemeColour::Muted});
        write(verdict, {16, QFont::DemiBold});
        write(detail, {13});
        const double height = figures.naturalSize().height();
        charts(canvas, box.adjusted(0, 2, 0, -height - 8));
        figures.paint(canvas, box.adjusted(0, box.height() - height, 0, 0));
    };
    return framed("Reality check", body);
}

Table RealityView::table() const {
    if (isWatching() && m_player->film()) return m_player->table();
    Table all = m_table->table().csv();
    const Table curves = chartTable(m_charts->at(0).chartData());
    all.emplace_back();
    all.insert(all.end(), curves.begin(), curves.end());
    return all;
}

}  // namespace groundswell
