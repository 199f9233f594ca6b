#pragma once

#include <cstdint>
#include <string_view>

#include "core/import/reading/text_stream.h"

// The words of headings, in the languages of most exports. A word that is missing here costs a
// question, or leaves the choice to the table's values.

namespace groundswell {

/// What a word may mean. They are bits, since a word or a heading has several.
enum Meaning : std::uint32_t {
    Someone = 1 << 0,  ///< customer
    Bringer = 1 << 1,  ///< referrer, manager
    Brought = 1 << 2,  ///< referee, or with `By`, as in "referred by", its opposite
    By = 1 << 3,
    Acquaintance = 1 << 4,  ///< friend
    Referral = 1 << 5,      ///< "referral code" may be a person's own, or the one that they used
    Who = 1 << 6,           ///< as in a survey's question
    Countable = 1 << 7,     ///< follower: numbers under it may count contacts
    Degree = 1 << 8,
    Tally = 1 << 9,     ///< count, number
    Several = 1 << 10,  ///< a plural
    PersonsName = 1 << 11,
    Given = 1 << 12,  ///< first, as in "first name"
    Family = 1 << 13,
    Mail = 1 << 14,
    Key = 1 << 15,       ///< id, code, phone
    Property = 1 << 16,  ///< date, amount, city: anything but a person
    Strength = 1 << 17,  ///< weight: 0 under it means no link
    Ordinal = 1 << 18,
    Parent = 1 << 19,
    Superior = 1 << 20,  ///< manager
};

/// `word` is in small letters, without accents. Gives 0 for one that is not known.
std::uint32_t meaningsOf(std::string_view word);

/// Whether a cell says how someone came and not through whom, as "Google" does.
bool namesChannel(std::string_view value);

}  // namespace groundswell
