#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "core/network/network_spec.h"

// Reads the user's own network, in any format that docs/your-network.md lists.

namespace groundswell {

constexpr std::uint64_t mostLinks = 50'000'000;  ///< As the file lists them, repeats included.
constexpr std::uint64_t mostImportedPeople = 50'000'000;

/// The key of an InputError that other `ImportChoices` may cure.
constexpr const char* importChoicesKey = "network.import";

struct ImportOptions {
    ImportChoices choices;
    std::stop_token stop;
    /// Given the share of the file that has been read, on the reading thread.
    std::function<void(double)> onProgress;
};

/// How a table is read, whether by choice or by its content, and its first rows.
struct TablePreview {
    char separator = ',';
    TableLayout layout = TableLayout::Links;
    std::vector<std::string> header;  ///< Empty if there is none.
    std::vector<std::vector<std::string>> rows;
    std::vector<std::size_t> columns;  ///< Those in use, from 0. Empty if all are.

    /// The columns of the header and the rows, as far as they are previewed.
    std::size_t width() const;
};

struct ImportedNetwork {
    FileNetwork network;
    std::string format;  ///< Such as "GraphML, gzipped".
    /// Empty for a degree table of shares. One of counts may give half a link.
    std::optional<double> people, links, isolated;
    std::uint64_t selfLoops = 0;   ///< Dropped.
    std::uint64_t duplicates = 0;  ///< Merged, whichever way they point.
    double meanDegree = 0;
    int maxDegree = 0;
    std::optional<TablePreview> table;
    std::vector<std::string> notes;  ///< Sentences on what was skipped or assumed.
};

/// The simple undirected graph in a file. Throws an InputError that gives the line, or Cancelled.
ImportedNetwork importNetwork(const std::filesystem::path& path, const ImportOptions& options = {});

/// The same from memory. The extension of `name` is a hint where the content leaves doubt.
ImportedNetwork parseNetwork(std::string_view bytes, const ImportOptions& options = {},
                             const std::string& name = {});

/// Looks only at the start of the file, and answers even where the import would be refused as
/// ambiguous. Empty if the file is not a table. Throws InputError if it is not text.
std::optional<TablePreview> previewTable(const std::filesystem::path& path,
                                         const ImportChoices& choices);

}  // namespace groundswell
