#include <fmt/format.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/files/network_report.h"
#include "core/import/choice_words.h"
#include "core/support/input_error.h"

namespace groundswell::cli {

ExitStatus runNetwork(const NetworkArguments& arguments) {
    ProgressLog log;
    ImportOptions options{.choices = arguments.choices, .onProgress = log.forReading()};
    if (!arguments.separator.empty()) {
        options.choices.separator = parseSeparator(arguments.separator);
        if (!options.choices.separator) {
            refuse("--separator", arguments.separator, separatorRule);
        }
    }
    const auto strengths = parseStrengths(arguments.strengths);
    if (!strengths) refuse("--strengths", arguments.strengths, strengthsRule);
    options.choices.strengths = *strengths;
    if (arguments.nobody) options.choices.nobody = parseNobody(*arguments.nobody);
    if (arguments.split) options.choices.split = parseSplit(*arguments.split);
    try {
        const ImportedNetwork imported = importNetwork(arguments.file, options);
        for (const ImportNote& note : imported.notes) tell(noteText(note));
        print(arguments.json ? networkJson(imported) : networkSummary(imported));
    } catch (const ImportQuestion& question) {
        if (!question.answers().empty()) throw;
        throw InputError(
            fmt::format("{}\nThe choices are --separator, --header, --columns, --layout and "
                        "others; see --help.",
                        question.what()));
    }
    return Done;
}

}  // namespace groundswell::cli
