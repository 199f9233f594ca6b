#include "core/import/part_choice.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/import/syntax.h"
#include "core/import/tables/headings.h"
#include "core/import/tables/table_shape.h"
#include "core/import/tables/vocabulary.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

/// How much the start of a sheet or file looks like a network.
enum class Promise { Unreadable, Linkless, Doubtful, Degrees, Links };

/// Lines of words, of all lengths.
bool isProse(const TablePreview& table) {
    constexpr std::size_t shortestSentence = 6;
    std::set<std::size_t> lengths;
    for (const auto& row : table.rows) {
        if (kindOf(row.back()) == CellKind::Text && !row.back().ends_with('}')) {
            lengths.insert(row.size());
        }
    }
    return table.separator == ' ' && lengths.size() > 2 && *lengths.rbegin() >= shortestSentence;
}

Promise promiseOf(const FilePart& part, const ImportOptions& options) {
    try {
        TextStream text = part.open(options);
        const std::string extension = extensionOf(part.name);
        const Syntax syntax = syntaxOf(text, extension);
        // Archives come with notes about themselves in JSON and XML.
        if (syntax == Syntax::Json || syntax == Syntax::Xml) {
            const auto has = [&](const char* word) {
                return text.text().find(word) != std::string_view::npos;
            };
            return has("node") || has("source") || has("\"from\"") || has("\"elements\"")
                       ? Promise::Links
                       : Promise::Unreadable;
        }
        if (syntax != Syntax::Table) return Promise::Links;
        const TableShape shape = shapeOf(text, options.choices, extension);
        if (shape.rows.empty() || isOneOf(extension, ".md .html .rst") ||
            bareName(part.name).find("readme") != std::string::npos ||
            (shape.layout == TableLayout::Links && (shape.columnCount() < 2 || isProse(shape)))) {
            return Promise::Unreadable;
        }
        if (std::ranges::any_of(shape.header,
                                [](const auto& each) { return namesParentRow(bareName(each)); })) {
            return Promise::Links;
        }
        if (shape.doubt) {
            return shape.doubt->answers().empty() ? Promise::Linkless : Promise::Doubtful;
        }
        if (shape.layout == TableLayout::Degrees || shape.layout == TableLayout::Counts) {
            return Promise::Degrees;
        }
        return shape.evident || shape.layout != TableLayout::Links ? Promise::Links
                                                                   : Promise::Doubtful;
    } catch (const InputError&) {
        return Promise::Unreadable;
    }
}

/// The parts that look most like a network.
std::vector<std::size_t> likeliestParts(const FileParts& file, const ImportOptions& options) {
    constexpr std::size_t mostCompared = 50;
    const auto isShown = [](const FilePart& part) { return !part.hidden; };
    if (const auto first = std::find_if(file.parts.begin(), file.parts.end(), isShown);
        std::count_if(first, file.parts.end(), isShown) == 1) {
        return {static_cast<std::size_t>(first - file.parts.begin())};
    }
    const ImportOptions quiet{options.choices, options.stop};
    std::vector<std::size_t> likeliest;
    Promise best = Promise::Unreadable;
    for (std::size_t part = 0; part < file.parts.size() && file.parts.size() <= mostCompared;
         ++part) {
        if (file.parts[part].hidden) continue;
        const Promise promise = promiseOf(file.parts[part], quiet);
        if (promise > best) likeliest.clear();
        best = std::max(best, promise);
        if (promise == best) likeliest.push_back(part);
    }
    return likeliest;
}

}  // namespace

std::size_t choosePart(const FileParts& file, ImportOptions& options) {
    std::string& wanted = options.choices.sheet;
    const bool alone = file.parts.size() == 1 && file.kind != FileParts::Kind::Workbook;
    if (alone && (file.kind == FileParts::Kind::Plain || parseCount(wanted) ||
                  !findPart(file.names(), wanted))) {
        return 0;
    }
    if (!wanted.empty()) return file.chosen(std::exchange(wanted, {}));
    const std::vector<std::size_t> likeliest = likeliestParts(file, options);
    if (likeliest.size() == 1) return likeliest[0];
    askForPart(file.kind == FileParts::Kind::Workbook
                   ? "The workbook has several sheets, and it is not clear which holds the "
                     "network. Choose one."
                   : "The zip file holds several files, and it is not clear which is the network. "
                     "Choose one.",
               file.names(), likeliest);
}

}  // namespace groundswell
