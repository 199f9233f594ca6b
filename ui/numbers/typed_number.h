#pragma once

#include <QString>
#include <optional>

namespace groundswell {

/// Without spaces and the invisible marks that right-to-left scripts put around numbers.
QString withoutSpaces(QString text);

/// A number without spaces, in the digits of any script and with the separators of the user's
/// locale. Empty if it is no number, or if its separators leave its size in doubt.
std::optional<double> typedNumber(const QString& text);

}  // namespace groundswell
