#include "ui/views/audience/group_table.h"

#include <QRegularExpression>

#include "core/scenario/parameter_paths.h"
#include "core/scenario/regrouping.h"
#include "core/support/input_error.h"
#include "ui/editors/value_editor.h"
#include "ui/words/colours.h"

namespace groundswell {
namespace {

constexpr int firstLeverColumn = 3;

/// For one of `keysByGroup`.
QString keyHeading(const std::string& key, const Scenario& scenario, const Wording& words) {
    const std::optional<Lever> lever = parameter(key).lever;
    if (!lever) return words.pick("Each is\nworth", "Value");
    const bool isLimit = key.ends_with(".max");
    if (lever->isReward()) {
        return isLimit ? words.pick("Largest\nreward", "Limit\nvₘₐₓ")
                       : words.pick("Reward for\n40% more", "Weight\nc");
    }
    if (!scenario.hasNamedChannels()) {
        return isLimit ? words.pick("Ads reach\na week", "Limit\nuₘₐₓ")
                       : words.pick("Ad\nprice", "Weight\nb");
    }
    return (isLimit ? QString("%1\nuₘₐₓ") : words.pick("%1\nprice", "%1\nb"))
        .arg(words.lever(*lever));
}

std::string groupKey(const std::string& key, std::size_t group) {
    return key + ('.' + std::to_string(group + 1));
}

/// Reads "6-8, 100+".
std::optional<std::vector<DegreeRange>> parseRanges(const QString& typed, int highest) {
    static const QRegularExpression separator("[,;]");
    static const QRegularExpression pattern(
        R"(^\s*(\d{1,7})\s*(?:(\+)|(?:-|–|to|\.\.)\s*(\d{1,7}))?\s*$)");
    std::vector<DegreeRange> ranges;
    for (const QString& part : typed.split(separator)) {
        const QRegularExpressionMatch match = pattern.match(part);
        const int first = match.captured(1).toInt();
        const int last = match.hasCaptured(2)   ? highest
                         : match.hasCaptured(3) ? match.captured(3).toInt()
                                                : first;
        if (!match.hasMatch() || last < first) return {};
        ranges.push_back({first, last});
    }
    return ranges;
}

QString editRanges(Document& document, const Audience& audience, std::size_t group,
                   const QString& typed) {
    const auto& classes = audience.distribution.classes;
    const auto ranges = parseRanges(typed, classes.back().degree);
    if (!ranges) {
        return QString("“%1” is not a range of contacts. Write it like 10-25, 40+ or 6-8, 100-300.")
            .arg(typed.left(40));
    }
    const auto isCovered = [&](const DegreeClass& each) {
        return std::any_of(ranges->begin(), ranges->end(), [&](const DegreeRange& range) {
            return range.first <= each.degree && each.degree <= range.last;
        });
    };
    if (std::none_of(classes.begin(), classes.end(), isCovered)) {
        return QString("Nobody in this audience has %1 contacts.").arg(qText(rangesText(*ranges)));
    }
    document.edit("Range of a group", [&](Project& project) {
        regroup(project.scenario, withGroupRanges(audience, group, *ranges));
    });
    return {};
}

QString groupHeading(const Campaign& campaign, const Wording& words) {
    if (campaign.audience.byContacts) return words.pick("Contacts", "Degrees");
    const auto* by = std::get_if<GroupsByColumn>(&campaign.scenario.groups);
    return by ? qText(by->column) : "Group";
}

}  // namespace

TextTable groupTable(const Result& result, Units units) {
    const Scenario& scenario = result.scenario();
    const Wording words(units, scenario);
    const Audience& audience = result.campaign->audience;
    TextTable table{{{groupHeading(*result.campaign, words)},
                     {words.pick("Share of\naudience", "Share\ngₘ")},
                     {words.pick("Mean\ncontacts", "Mean\ndegree")}}};
    const std::vector<std::string> keys = keysByGroup(scenario, units);
    for (const std::string& key : keys) table.header.push_back({keyHeading(key, scenario, words)});
    table.header.insert(
        table.header.end(),
        {{"Spend"}, {"Spend per\nperson"}, {words.pick("Share\nreached", "Informed\niₘ(T)")}});

    const Unit share{Notation::Percent};
    for (std::size_t m = 0; m < audience.groups.size(); ++m) {
        const Group& group = audience.groups[m];
        const GroupState& outcome = result.outcome.groups[m];
        std::vector<TextCell> row{{.text = words.shortGroup(audience, m),
                                   .swatch = groupColour(audience, m),
                                   .editable = audience.byContacts},
                                  TextCell::of(group.share, share),
                                  TextCell::of(group.meanDegree, {})};
        for (const std::string& key : keys) {
            const Input input = parameterAt(scenario, groupKey(key, m)).input(units);
            row.push_back(TextCell::of(input.get(scenario), words.unit(input.quantity)));
            row.back().editable = true;
        }
        row.push_back(TextCell::of(words.spend(outcome.spend()), words.spendUnit()));
        row.push_back(TextCell::of(words.spend(outcome.spend()) / words.reach(group.share),
                                   words.spendUnit()));
        row.push_back(TextCell::of(outcome.informed / group.share, share));
        table.rows.push_back(std::move(row));
    }
    return table;
}

QString editGroupCell(Workspace& workspace, std::size_t group, int column, const QString& typed) {
    Document& document = workspace.document;
    try {
        const Audience audience = makeAudience(document.scenario());
        if (group >= audience.groups.size()) return "That group is gone.";
        if (column == 0 && !audience.byContacts) return "That group is gone.";
        if (column == 0) return editRanges(document, audience, group, typed);
        const Units units = workspace.appearance.units();
        const std::vector<std::string> keys = keysByGroup(document.scenario(), units);
        if (column - firstLeverColumn >= std::ssize(keys)) return "That column is gone.";
        const Input input =
            inputAt(document.scenario(), groupKey(keys[column - firstLeverColumn], group), units);
        const Unit unit = workspace.wording().unit(input.quantity);
        const std::optional<double> value = unit.parse(typed);
        QString problem = typingProblem(typed, value, input.bounds, unit);
        if (problem.isEmpty()) {
            document.edit(qText(input.name),
                          [&](Project& project) { input.set(project.scenario, *value); });
        }
        return problem;
    } catch (const InputError& error) {
        return qText(error.plain());
    }
}

}  // namespace groundswell
