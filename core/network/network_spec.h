#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/network/graph.h"

namespace groundswell {

constexpr int largestDegree = 1'000'000;

/// Shares in proportion to degree^-exponent.
struct PowerLawNetwork {
    double exponent = 3;
    int minDegree = 13;
    int maxDegree = 300;
    bool operator==(const PowerLawNetwork&) const = default;
};

/// A Poisson distribution, cut off at both ends. `mean` is its parameter before the cut.
struct PoissonNetwork {
    double mean = 23.6;
    int minDegree = 1;
    int maxDegree = 60;
    bool operator==(const PoissonNetwork&) const = default;
};

// The paper's three networks.
inline constexpr PoissonNetwork papersEr{};
inline constexpr PowerLawNetwork papersPl3{};
inline constexpr PowerLawNetwork papersPl2{2, 6, 300};

/// Counts or shares of people by degree, in any order.
struct TableNetwork {
    std::vector<int> degrees;
    std::vector<double> weights;
    bool operator==(const TableNetwork&) const = default;
};

/// What the rows of a table stand for.
enum class TableLayout {
    Links,    ///< Someone, and whom they know or were referred by.
    Lists,    ///< A person, then all their contacts.
    Matrix,   ///< A row of an adjacency matrix.
    Degrees,  ///< A number of contacts, and how many people have it.
    Counts,   ///< One person, and their number of contacts.
};

/// Who tells whom, of the two people of a link in the order in which the file names them.
enum class Direction { Both, Forward, Backward };

/// In place of a column of weights: a link is as strong as the number of times that it is listed.
constexpr auto repeatsWeight = "repeats";

/// How the user wants a file read. What is left open is worked out from the content.
struct ImportChoices {
    std::optional<char> separator;  ///< A space stands for any run of spaces and tabs.
    std::optional<bool> header;
    /// Each a name, or a number from 1. For links, a person and then those they are linked to; for
    /// degrees, degree and count; for counts, the number of contacts, perhaps after the person.
    std::vector<std::string> columns;
    std::optional<TableLayout> layout;
    /// A workbook's sheet, a file in a zip, or one of several networks: a name, or a number from 1.
    std::string sheet;
    std::optional<std::vector<std::string>> nobody;  ///< The values that mean no one.
    bool keepZeros = false;                          ///< Rows whose weight is 0 are links too.
    /// What stands between several names in a cell. Empty text says that a cell is one name.
    std::optional<std::string> split;
    std::optional<bool> fillDown;  ///< An empty cell stands for the name above it.
    /// The column within each of whose values people are numbered afresh.
    std::string within;
    /// A column and a value, as in "Question=Friends". Only the rows that have it are links.
    std::string only;
    /// Whether a sheet is read alone and as it is stored: without a sheet of people beside it, and
    /// without regard to merged cells or to formats that pad numbers.
    std::optional<bool> bareSheet;

    Direction direction = Direction::Both;
    /// The column or attribute of the links' strengths, or `repeatsWeight`. Empty if all are alike.
    std::string weight;
    std::map<std::string, double> strengths;  ///< What words count as, in place of a weight.
    bool operator==(const ImportChoices&) const = default;
};

/// What a file says about its links that the reading leaves out.
struct UnusedDetails {
    bool direction = false;
    std::string weight;  ///< What to choose as `ImportChoices::weight`, or empty.
};

/// A table with a row for each person, which gives them columns.
struct PeopleTable {
    std::string path;   ///< Absolute, in UTF-8.
    std::string id;     ///< The column that names them as the network does. Empty to have it found.
    std::string sheet;  ///< Of a workbook: a name, or a number from 1.
    bool operator==(const PeopleTable&) const = default;
};

// These are in people.h.
struct People;
struct JoinedTable;

/// A network read from a file: a contact list, or a degree table.
struct FileNetwork {
    std::string path;    ///< Absolute, in UTF-8.
    TableNetwork table;  ///< People by degree, as the file gave them when it was last read.
    /// Null if the file is a degree table, or is missing.
    std::shared_ptr<const Graph> graph;
    /// The file has gone or can no longer be read, and `table` comes from the scenario.
    bool missing = false;
    ImportChoices choices;
    std::shared_ptr<const People> people;  ///< Their names and columns. Null without a graph.
    std::optional<PeopleTable> peopleTable;
    std::shared_ptr<const JoinedTable> joined;  ///< Null unless `peopleTable` could be read.
    UnusedDetails unused;

    bool operator==(const FileNetwork& other) const;
};

/// The network as a scenario states it.
using NetworkSpec = std::variant<PowerLawNetwork, PoissonNetwork, TableNetwork, FileNetwork>;

/// The degrees of a network that lists them, or null for one that has a formula.
inline const TableNetwork* tableOf(const NetworkSpec& network) {
    if (const auto* file = std::get_if<FileNetwork>(&network)) return &file->table;
    return std::get_if<TableNetwork>(&network);
}

}  // namespace groundswell
