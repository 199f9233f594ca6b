#pragma once

namespace groundswell {

/// A colour by its role. A theme turns it into a real one, so that the same chart can be on a dark
/// screen and on white paper.
struct ThemeColour {
    enum Kind {
        Text,
        Muted,
        Accent,
        Warning,
        Category,  ///< One of a few lines or bars that have no order.
        Mark,      ///< One of a few vivid colours, which tell small dots apart.
        Ordered,   ///< A step in a row of series that have an order.
        Shaded,    ///< The same, lighter or darker: for every other step of a long row.
        Distinct,  ///< One of many series that have no order.
        Heat,      ///< A value on a continuous scale.
    };

    Kind kind = Text;
    double position = 0;  ///< Which category or mark; or where on a scale, from 0 to 1.
    double opacity = 1;

    ThemeColour faded(double factor) const { return {kind, position, opacity * factor}; }
    bool operator==(const ThemeColour&) const = default;
};

}  // namespace groundswell
