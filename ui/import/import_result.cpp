#include "ui/import/import_result.h"

#include "core/support/text.h"

namespace groundswell {
namespace {

TextTable foundTable(const std::optional<ImportedNetwork>& imported, const Wording& words) {
    TextTable table{.header = {{"In the file"}, {"Found"}}};
    const auto add = [&](const QString& label, std::optional<double> value, bool strong = false) {
        table.rows.push_back({{.text = label, .strong = strong},
                              {.text = value ? formatNumber(*value) : "–", .strong = strong}});
    };
    const auto ifRead = [&](auto member) {
        return imported ? std::optional<double>((*imported).*member) : std::nullopt;
    };
    const bool countsDrops = imported && imported->network.graph;
    add(words.pick("People", "Nodes"), ifRead(&ImportedNetwork::people), true);
    add(words.pick("Links between them", "Edges"), ifRead(&ImportedNetwork::links), true);
    add(words.pick("Contacts on average", "Mean degree"), ifRead(&ImportedNetwork::meanDegree));
    add(countsDrops && imported->network.graph->directed
            ? words.pick("People who tell nobody, kept", "Out-degree 0, kept")
            : words.pick("People with no contacts, kept", "Isolated nodes, kept"),
        ifRead(&ImportedNetwork::isolated));
    add(words.pick("Repeated links, merged", "Repeated edges, merged"),
        countsDrops ? ifRead(&ImportedNetwork::duplicates) : std::nullopt);
    add(words.pick("Links to oneself, dropped", "Self-loops, dropped"),
        countsDrops ? ifRead(&ImportedNetwork::selfLoops) : std::nullopt);
    return table;
}

TextTable bestConnectedTable(const std::vector<NamedDegree>& people, const QFontMetrics& type,
                             int nameWidth, const Wording& words) {
    TextTable table{.header = {{"Best connected"}, {words.pick("Contacts", "Degree")}}};
    for (const NamedDegree& person : people) {
        table.rows.push_back(
            {{type.elidedText(qText(excerpt(person.name)), Qt::ElideRight, nameWidth)},
             {formatNumber(person.contacts)}});
    }
    return table;
}

QString exampleSentence(const ImportedNetwork& imported) {
    const std::vector<std::string>& contacts = imported.contactsOfBest;
    if (contacts.empty()) return {};
    const auto name = [](const std::string& text) { return qText(excerpt(text)); };
    const QString best = name(imported.bestConnected[0].name);
    const bool tells = imported.network.graph->directed;
    if (contacts.size() == 1) {
        return QString(tells ? "%1 can tell %2." : "%1 knows %2.").arg(best, name(contacts[0]));
    }
    if (contacts.size() == 2) {
        return QString(tells ? "%1 can tell %2 and %3." : "%1 knows %2 and %3.")
            .arg(best, name(contacts[0]), name(contacts[1]));
    }
    const QString sentence =
        imported.maxDegree == 3 ? (tells ? "%1 can tell %2, %3 and %4." : "%1 knows %2, %3 and %4.")
        : tells                 ? "%1 can tell %2, %3, %4 and others."
                                : "%1 knows %2, %3, %4 and others.";
    return sentence.arg(best, name(contacts[0]), name(contacts[1]), name(contacts[2]));
}

}  // namespace

ImportResult::ImportResult(const Appearance& appearance)
    : m_counts(new TableWidget(appearance, "What was found")),
      m_best(new TableWidget(appearance, "The best connected")) {
    setFixedWidth(qRound(270 * appearance.zoom()));
    m_example->setWordWrap(true);
    QVBoxLayout* column = columnLayout(this, 8);
    for (TableWidget* table : {m_counts, m_best}) {
        table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        column->addWidget(table);
    }
    column->addWidget(m_example);
    column->addStretch(1);
}

void ImportResult::showNetwork(const std::optional<ImportedNetwork>& imported,
                               const Wording& words) {
    m_counts->setTable(foundTable(imported, words));
    const bool hasNames = imported && !imported->bestConnected.empty();
    if (hasNames) {
        m_best->setTable(
            bestConnectedTable(imported->bestConnected, fontMetrics(), width() * 3 / 5, words));
    }
    m_best->setVisible(hasNames);
    showText(*m_example, imported ? exampleSentence(*imported) : QString());
}

}  // namespace groundswell
