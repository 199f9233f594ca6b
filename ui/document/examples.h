#pragma once

#include <QString>
#include <vector>

#include "core/scenario/project.h"

namespace groundswell {

/// A scenario of resources/examples. Those whose file names start with "paper-" are the paper's.
struct Example {
    QString fileName;
    QString title;
    QString notes;

    bool isFromPaper() const { return fileName.startsWith("paper-"); }
};

/// The stories, then the paper's cases. The first is the one that a first start opens.
std::vector<Example> examples();

/// An example's own network is copied to the user's data folder, since a scenario that is saved
/// from it must be able to find it again. Throws NoResult if that fails.
Project loadExample(const Example& example);

/// What a new document starts from: the opening example, without its name and notes.
Scenario newScenario();

/// Clears notes that are still an example's, and its name with them, for a scenario that they no
/// longer describe. What the user wrote stays.
void dropExampleWords(Scenario& scenario);

}  // namespace groundswell
