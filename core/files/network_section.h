#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/files/scenario_file.h"
#include "core/import/network_file.h"
#include "core/support/json_field.h"

// The "network" of a scenario file, read and written.

namespace groundswell {

/// Reads the network files of one project, each only once. It refers to its arguments.
class NetworkFiles {
public:
    NetworkFiles(const std::filesystem::path& folder, const OpenOptions& options,
                 std::vector<std::string>& notices)
        : m_folder(folder), m_options(options), m_notices(notices) {}

    FileNetwork read(const JsonField& field);
    /// Adds a notice, unless it has been given already.
    void tell(const std::string& notice);

private:
    struct Outcome {
        std::string path;
        ImportChoices choices;
        std::optional<ImportedNetwork> imported;
        std::string refusal;  ///< If it was not imported.
        std::vector<Answer> answers;
    };

    FileNetwork readLinks(const JsonField& field);
    FileNetwork withTableOfPeople(FileNetwork network, const JsonField& field, bool isOlder);
    Outcome importOnce(const std::string& path, const ImportChoices& choices);
    /// A file that has not changed keeps the reading that the scenario was saved with, so that the
    /// results stay. Empty if no such reading gives the saved degrees.
    std::optional<FileNetwork> earlierReading(const FileNetwork& saved, const Outcome& now);

    const std::filesystem::path& m_folder;
    const OpenOptions& m_options;
    std::vector<std::string>& m_notices;
    std::vector<Outcome> m_outcomes;
    std::vector<FileNetwork> m_joined;  ///< Those that have been given a table of people.
};

int degreeOf(const JsonField& field);
NetworkSpec readNetwork(const JsonField& field, NetworkFiles& files);
/// The degrees that are saved beside the path of a network file.
std::optional<TableNetwork> savedDegrees(const JsonField& field);

Json networkSection(const NetworkSpec& network);

/// A relative path lets the two files move together, unless they share no folder but the root.
void makePathRelative(Scenario& scenario, const std::filesystem::path& folder);

}  // namespace groundswell
