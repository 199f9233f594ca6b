#pragma once

#include <QComboBox>
#include <QHBoxLayout>
#include <QWidget>

#include "core/import/network_file.h"
#include "ui/widgets/controls.h"

namespace groundswell {

/// Asks who tells whom, and how strong the links are, with two names from the file.
class LinkChoices : public QWidget {
    Q_OBJECT

public:
    LinkChoices();

    /// Without a network it goes on offering what the last one had, so that a choice which led to
    /// a refusal can be taken back.
    void show(const ImportChoices& choices, const std::optional<ImportedNetwork>& imported);

signals:
    void changed(const ImportChoices& choices);

private:
    void showWeights();
    void showWords();

    ImportChoices m_choices;
    std::vector<std::string> m_weights;
    bool m_hasLinks = false;
    QLabel* m_question = plainLabel("Who tells whom?", LabelStyle::Muted);
    QComboBox* m_direction = makeComboBox("Who tells whom");
    QComboBox* m_weight = makeComboBox("How strong a link is");
    QVBoxLayout* m_column;
    QWidget* m_words = new QWidget;
    std::map<std::string, double> m_shownWords;
};

}  // namespace groundswell
