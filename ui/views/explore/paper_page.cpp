#include "ui/views/explore/paper_page.h"

#include <algorithm>

#include "core/scenario/regrouping.h"
#include "ui/views/explore/paper_charts.h"

namespace groundswell {
namespace {

constexpr QSize thumbnailSize(64, 40);

/// Only the curves, or with no data only their ground.
QIcon thumbnailOf(const ChartData& chart, const Theme& theme) {
    constexpr int sharpness = 2;
    QPixmap image(thumbnailSize * sharpness);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    const Canvas canvas{painter, theme};
    canvas.card(image.rect());
    PlotFrame frame = fitFrame(chart, nullptr);
    frame.plot = QRectF(image.rect()).adjusted(8, 8, -8, -8);
    CurveLayer().paint(canvas, chart, frame);
    painter.end();
    QIcon icon(image);
    icon.addPixmap(image, QIcon::Selected);
    return icon;
}

}  // namespace

/// Exports with the figure's caption, and not with that of the open scenario.
class PaperPage::FigureWidget : public ChartWidget {
public:
    FigureWidget(Workspace& workspace, const PaperPage& page)
        : ChartWidget(workspace), m_page(page) {}
    Picture picture() const override { return m_page.picture(); }

private:
    const PaperPage& m_page;
};

PaperPage::PaperPage(Workspace& workspace)
    : StudyPage(workspace),
      m_figures(paperFigures()),
      m_data(m_figures.size()),
      m_chart(new FigureWidget(workspace, *this)) {
    m_list->setAccessibleName("The paper's figures");
    m_list->setIconSize(thumbnailSize);
    m_list->setSpacing(2);
    m_list->setWordWrap(true);
    m_list->setTextElideMode(Qt::ElideNone);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    keepWidth(m_list, 284, workspace.appearance);
    for (const PaperFigure& figure : paperFigures()) {
        m_list->addItem(QString("%1: %2").arg(qText(figure.label()), qText(figure.panel)) +
                        QChar::LineSeparator + qText(figure.topic));
    }
    m_list->setCurrentRow(0);
    auto* open = new QPushButton("Open as a scenario");

    QHBoxLayout* foot = rowLayout();
    foot->addStretch();
    foot->addWidget(m_groups);
    foot->addWidget(open);
    QVBoxLayout* figure = columnLayout(nullptr, 6);
    figure->addWidget(m_chart, 1);
    figure->addLayout(foot);
    auto* body = new QWidget;
    QHBoxLayout* row = rowLayout(body);
    row->addWidget(m_list);
    row->addLayout(figure, 1);
    layOut(nullptr, body);

    for (int groups = 1; groups <= 10; ++groups) {
        m_groups->addItem(groups == 1 ? "1 group" : QString("%1 groups").arg(groups));
    }
    connect(m_groups, &QComboBox::activated, this, [this](int index) {
        PaperFigure& shown = m_figures[chosen()];
        shown = shown.regrouped(shown, index + 1);
        m_data[chosen()].reset();
        restart();
    });
    connect(m_list, &QListWidget::currentRowChanged, this, &PaperPage::draw);
    connect(open, &QPushButton::clicked, this, [this] { emit openRequested(m_figures[chosen()]); });
    connect(&workspace.appearance, &Appearance::changed, this, &PaperPage::draw);
}

std::size_t PaperPage::chosen() const {
    return std::max(m_list->currentRow(), 0);
}

void PaperPage::begin() {
    std::vector<std::size_t> missing;
    for (std::size_t i = 0; i < m_data.size(); ++i) {
        const std::size_t index = (chosen() + i) % m_data.size();
        if (!m_data[index]) missing.push_back(index);
    }
    draw();
    if (missing.empty()) return;
    run("Computing the paper's figures", [this, missing, figures = m_figures](const Job& job) {
        double done = 0;
        for (const std::size_t index : missing) {
            job.deliver(
                [this, index, data = figures[index].compute(job.stop())] { m_data[index] = data; });
            job.setProgress(++done / static_cast<double>(missing.size()));
        }
    });
}

void PaperPage::draw() {
    const auto chartOf = [this](std::size_t index) {
        return m_data[index] ? figureChart(m_figures[index], *m_data[index])
                             : ChartData{.message = "Not computed yet."};
    };
    const Theme& theme = workspace().appearance.theme();
    const bool restyled = std::exchange(m_thumbnailTheme, &theme) != &theme;
    for (std::size_t i = 0; i < m_data.size(); ++i) {
        QListWidgetItem& item = *m_list->item(static_cast<int>(i));
        const bool computed = m_data[i].has_value();
        if (!restyled && item.data(Qt::UserRole).toBool() == computed) continue;
        item.setData(Qt::UserRole, computed);
        item.setIcon(thumbnailOf(chartOf(i), theme));
    }
    m_groups->setVisible(m_figures[chosen()].regrouped != nullptr);
    m_groups->setCurrentIndex(static_cast<int>(statedGroupCount(m_figures[chosen()].scenario)) - 1);
    m_chart->setData(chartOf(chosen()));
    emit figureShown();
}

ViewHeading PaperPage::heading() const {
    const PaperFigure& figure = m_figures[chosen()];
    const auto& data = m_data[chosen()];
    return {.title = qText(figure.title()),
            .source =
                "Computed afresh from K. Kandhway and J. Kuri, “Campaigning in Heterogeneous "
                "Social Networks” (arXiv 1512.07966).",
            .finding = data ? qText(data->finding) : "Not computed yet.",
            .detail = qText(figure.settings)};
}

Picture PaperPage::picture() const {
    const auto& data = m_data[chosen()];
    return data ? figurePicture(m_figures[chosen()], *data)
                : chartPicture(m_chart->chartData(), {});
}

Table PaperPage::table() const {
    return figureTable(m_data[chosen()].value_or(FigureData()));
}

}  // namespace groundswell
