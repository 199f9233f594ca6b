#pragma once

#include <QString>
#include <functional>

namespace groundswell {

class Workspace;

/// A line beneath the advice. On screen, its action is a button beside it. Those that follow from a
/// result are listed in `summarise`; background work posts its own with `Workspace::setCaveat`.
struct Note {
    enum class Tone {
        Quiet,    ///< Left out while presenting.
        Warning,  ///< The figures above it cannot be taken as they stand.
    };

    QString text;  ///< A note without any is not shown.
    Tone tone = Tone::Quiet;
    QString actionName;  ///< Empty if there is nothing to offer.
    std::function<void(Workspace&)> action;
};

}  // namespace groundswell
