#pragma once

#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "core/import/choice_words.h"
#include "core/import/network_file.h"
#include "core/support/text.h"

// What an import gives, as text that a test can compare.

namespace groundswell {

using TextPairs = std::vector<std::pair<std::string, std::string>>;

/// "people links isolated", or the refusal with the flags of its answers.
inline std::string countsOf(const std::string& bytes, const ImportChoices& choices = {},
                            const std::string& name = {}) {
    try {
        const ImportedNetwork found = parseNetwork(bytes, {choices}, name);
        return numberText(*found.people) + ' ' + numberText(*found.links) + ' ' +
               numberText(*found.isolated);
    } catch (const ImportQuestion& question) {
        std::string text = question.what();
        for (const Answer& answer : question.answers()) text += '\n' + answerText(answer);
        return text;
    } catch (const InputError& error) {
        return error.what();
    }
}

inline void expectCounts(const std::string& counts, const std::vector<std::string>& files) {
    for (const std::string& file : files) EXPECT_EQ(countsOf(file), counts) << file;
}

/// Each pair is a file, and a part of its refusal.
inline void expectRefusals(const TextPairs& cases) {
    for (const auto& each : cases) {
        EXPECT_THAT(countsOf(each.first), testing::HasSubstr(each.second)) << each.first;
    }
}

/// One to a line.
inline std::string notesOf(const std::string& bytes, const ImportChoices& choices = {}) {
    std::string text;
    for (const ImportNote& note : parseNetwork(bytes, {choices}).notes) {
        text += noteText(note) + '\n';
    }
    return text;
}

inline std::string bestConnectedOf(const std::string& bytes) {
    return parseNetwork(bytes).bestConnected.at(0).name;
}

}  // namespace groundswell
