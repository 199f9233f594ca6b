#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "core/planning/result.h"
#include "core/scenario/parameters.h"
#include "core/support/table.h"

// The figures of Kandhway and Kuri (arXiv 1512.07966), one for each of their panels. They are
// computed on demand, in the paper's units.

namespace groundswell {

/// One line of a figure. The members after `y` say what it stands for, so that it can be drawn as
/// the same thing is elsewhere.
struct FigureLine {
    std::string name;
    std::vector<double> y;  ///< Parallel to the figure's `x`. NaN where it has no value.
    std::optional<Strategy> strategy;
    std::size_t member = 0;  ///< Without a strategy: which group, network or source.
    std::size_t members = 3;
    Lever lever = Lever::channel(0);
    bool onRightAxis = false;
    bool simulated = false;
};

struct FigureData {
    std::string xTitle;
    std::string yTitle;
    std::string rightTitle;  ///< Empty if there is no second axis.
    /// If given, the second axis runs from minus this to this.
    std::optional<double> rightExtent;
    bool logarithmicX = false;
    bool logarithmicY = false;
    std::vector<double> x;
    std::vector<FigureLine> lines;
    std::string finding;  ///< One sentence with the figure's main numbers.
};

struct PaperFigure {
    std::string id;  ///< Fit for a file name.
    /// As the paper prints it: "4a". Empty for the one panel that the paper leaves out.
    std::string number;
    std::string topic;  ///< Shared by the panels of one of the paper's figures.
    std::string panel;
    std::string settings;  ///< For the caption.
    Scenario scenario;     ///< To open and play with.
    std::string sweptKey;  ///< The number that the figure varies, or empty.
    Span sweptSpan;        ///< In the model's units.
    /// Throws Cancelled.
    std::function<FigureData(const std::stop_token&)> compute;
    /// Turns this figure into one with another number of groups. Null unless it shows a plan.
    std::function<PaperFigure(PaperFigure, int groups)> regrouped;

    std::string label() const { return number.empty() ? "Not in the paper" : "Figure " + number; }
    std::string title() const { return label() + ". " + topic + ": " + panel; }
};

/// In the paper's order.
const std::vector<PaperFigure>& paperFigures();

/// A column for x, and one for each line.
Table figureTable(const FigureData& figure);

}  // namespace groundswell
