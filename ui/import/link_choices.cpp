#include "ui/import/link_choices.h"

#include <QGridLayout>
#include <QLineEdit>
#include <algorithm>

#include "core/import/choice_words.h"
#include "core/support/text.h"
#include "ui/numbers/numbers.h"
#include "ui/words/wording.h"

namespace groundswell {

LinkChoices::LinkChoices() : m_column(columnLayout(this, 6)) {
    m_direction->addItems(
        {"Each tells the other", "The first tells the second", "The second tells the first"});
    for (QComboBox* menu : {m_direction, m_weight}) {
        menu->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    }
    QLabel* strength = plainLabel("How strong is a link?", LabelStyle::Muted);
    m_question->setBuddy(m_direction);
    strength->setBuddy(m_weight);

    auto* menus = new QGridLayout;
    menus->setHorizontalSpacing(14);
    menus->setVerticalSpacing(3);
    menus->addWidget(m_question, 0, 0);
    menus->addWidget(m_direction, 1, 0);
    menus->addWidget(strength, 0, 1);
    menus->addWidget(m_weight, 1, 1);
    menus->setColumnStretch(2, 1);
    m_column->addLayout(menus);
    m_column->addWidget(m_words);
    hide();

    connect(m_direction, &QComboBox::activated, this, [this](int index) {
        m_choices.direction = static_cast<Direction>(index);
        emit changed(m_choices);
    });
    connect(m_weight, &QComboBox::activated, this, [this] {
        m_choices.weight = m_weight->currentData().toString().toStdString();
        emit changed(m_choices);
    });
}

void LinkChoices::show(const ImportChoices& choices,
                       const std::optional<ImportedNetwork>& imported) {
    m_choices = choices;
    if (imported) {
        m_hasLinks = imported->firstLink.has_value();
        m_weights = imported->weightChoices;
    }
    if (imported && imported->firstLink) {
        const auto nameOf = [this](const std::string& name) {
            constexpr int mostLetters = 22;
            return isolated(
                fontMetrics().elidedText(qText(excerpt(name)), Qt::ElideRight,
                                         mostLetters * fontMetrics().averageCharWidth()));
        };
        const QString first = nameOf(imported->firstLink->first);
        const QString second = nameOf(imported->firstLink->second);
        m_question->setText(QString("%1 named %2. Who tells whom?").arg(first, second));
        m_direction->setItemText(1, QString("%1 tells %2").arg(first, second));
        m_direction->setItemText(2, QString("%1 tells %2").arg(second, first));
    }
    m_direction->setCurrentIndex(static_cast<int>(choices.direction));
    showWeights();
    showWords();
    setVisible(m_hasLinks || choices.direction != Direction::Both || !choices.weight.empty());
}

void LinkChoices::showWeights() {
    m_weight->clear();
    m_weight->addItem("All are alike", QString());
    m_weight->addItem("As often as it is listed", repeatsWeight);
    std::vector<std::string> weights = m_weights;
    weights.push_back(m_choices.weight);
    for (const std::string& weight : weights) {
        if (weight.empty() || m_weight->findData(qText(weight)) >= 0) continue;
        m_weight->addItem(QString(parseNumber(weight) ? "As column %1 says" : "As “%1” says")
                              .arg(qText(excerpt(weight))),
                          qText(weight));
    }
    m_weight->setCurrentIndex(std::max(m_weight->findData(qText(m_choices.weight)), 0));
}

void LinkChoices::showWords() {
    m_words->setVisible(!m_choices.strengths.empty());
    if (std::exchange(m_shownWords, m_choices.strengths) == m_choices.strengths) return;
    m_words->hide();
    m_words->deleteLater();
    m_words = new QWidget;
    auto* grid = new QGridLayout(m_words);
    grid->setContentsMargins(0, 0, 0, 0);
    constexpr int inARow = 4;
    std::vector<std::pair<std::string, double>> words(m_shownWords.begin(), m_shownWords.end());
    std::ranges::stable_sort(words, std::greater(), &std::pair<std::string, double>::second);
    for (int i = 0; i < std::ssize(words); ++i) {
        const std::string word = words[i].first;
        auto* box = new QLineEdit(formatNumber(words[i].second, 6));
        box->setAccessibleName(QString("Strength of %1").arg(qText(word)));
        box->setToolTip("How strong such a link is beside the others. With 0 there is no link.");
        box->setAlignment(Qt::AlignRight);
        box->setFixedWidth(9 * fontMetrics().averageCharWidth());
        connect(box, &QLineEdit::textEdited, this, [this, word](const QString& typed) {
            const std::optional<double> strength = Unit{}.parse(typed);
            if (!strength || !strengthBounds.contains(*strength)) return;
            m_shownWords[word] = m_choices.strengths[word] = *strength;
            emit changed(m_choices);
        });
        connect(box, &QLineEdit::editingFinished, this,
                [this, box, word] { box->setText(formatNumber(m_shownWords[word], 6)); });
        grid->addWidget(plainLabel(qText(word)), i / inARow, 2 * (i % inARow), Qt::AlignRight);
        grid->addWidget(box, i / inARow, 2 * (i % inARow) + 1);
    }
    grid->setColumnStretch(2 * inARow, 1);
    m_column->addWidget(m_words);
    m_words->setVisible(!words.empty());
}

}  // namespace groundswell
