#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/reading/best_connected.h"
#include "core/import/reading/import_options.h"
#include "core/import/reading/question.h"
#include "core/import/tables/table_preview.h"

// Reads the user's own network, in any format that docs/network-files.md lists.

namespace groundswell {

struct ImportedNetwork {
    FileNetwork network;
    std::string format;  ///< Such as "GraphML, gzipped".
    /// Empty for a degree table of shares. One of counts may give half a link.
    std::optional<double> people, links, isolated;
    std::uint64_t selfLoops = 0;   ///< Dropped.
    std::uint64_t duplicates = 0;  ///< Merged. Without direction, whichever way they point.
    double meanDegree = 0;
    int maxDegree = 0;
    std::optional<TablePreview> table;
    /// The five with the most contacts, by their names in the file. None for a degree table.
    std::vector<NamedDegree> bestConnected;
    std::vector<std::string> contactsOfBest;  ///< Up to three of the first one's.
    std::vector<std::string> networks;  ///< The names of all in the file, if there are several.
    std::optional<std::pair<std::string, std::string>>
        firstLink;  ///< Its two people, in the file's order.
    /// What `ImportChoices::weight` could be, other than `repeatsWeight`.
    std::vector<std::string> weightChoices;
    ImportNotes notes;
};

/// The graph in a file, without repeats or links to oneself. Throws an InputError that gives the
/// line, an ImportQuestion where the file allows several readings, or Cancelled.
ImportedNetwork importNetwork(const std::filesystem::path& path, const ImportOptions& options = {});

/// The same from memory. The extension of `name` is a hint where the content leaves doubt.
ImportedNetwork parseNetwork(std::string_view bytes, const ImportOptions& options = {},
                             const std::string& name = {});

struct FilePreview {
    std::vector<std::string> parts;     ///< The sheets or zipped files, if there are several.
    std::optional<std::size_t> part;    ///< Which is read. Empty if that is open.
    std::optional<TablePreview> table;  ///< Empty if it is not one.
};

/// Looks only at the start of the file, and answers even where the import would be refused.
/// Throws InputError if the file cannot be opened.
FilePreview previewFile(const std::filesystem::path& path, ImportOptions options);

}  // namespace groundswell
