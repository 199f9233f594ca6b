#include "ui/editors/input_aids.h"

#include <QFormLayout>
#include <QInputDialog>
#include <QPushButton>
#include <cmath>

#include "core/scenario/facts.h"
#include "core/scenario/lever_prices.h"
#include "core/scenario/rules_of_thumb.h"
#include "core/support/input_error.h"
#include "ui/widgets/dialogs.h"

namespace groundswell {
namespace {

constexpr Bounds typedMoney{1e-6, 1e12};

/// One of the two numbers that a calculator asks for.
struct Question {
    QString label;
    Unit unit;
    Bounds bounds;
    double usual = 0;
};

/// Works out a sum of money from two numbers. `outcome` is a sentence with %1 for that sum.
std::optional<double> askForSum(QWidget* parent, const QString& title,
                                const std::array<Question, 2>& questions, const QString& outcome,
                                const std::function<double(double, double)>& combine) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(400);
    auto* form = new QFormLayout(&dialog);
    std::array<QLineEdit*, 2> boxes{};
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        boxes[i] = new QLineEdit(questions[i].unit.text(questions[i].usual));
        boxes[i]->setAlignment(Qt::AlignRight);
        form->addRow(questions[i].label, boxes[i]);
    }
    QLabel* answer = plainLabel({}, LabelStyle::Note);
    QLabel* problem = plainLabel({}, LabelStyle::Problem);
    QDialogButtonBox* buttons = acceptButtons(dialog, "Use this");
    for (QWidget* part : std::array<QWidget*, 3>{answer, problem, buttons}) form->addRow(part);

    double sum = 0;
    const auto work = [&] {
        std::array<double, 2> values{};
        QString fault;
        for (std::size_t i = 0; i < boxes.size() && fault.isEmpty(); ++i) {
            const auto value = questions[i].unit.parse(boxes[i]->text());
            fault = typingProblem(boxes[i]->text(), value, questions[i].bounds, questions[i].unit);
            values[i] = value.value_or(0);
        }
        if (fault.isEmpty()) sum = combine(values[0], values[1]);
        showText(*answer, fault.isEmpty() ? outcome.arg(questions[0].unit.text(sum)) : QString());
        showText(*problem, fault);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(fault.isEmpty());
    };
    for (QLineEdit* box : boxes) QObject::connect(box, &QLineEdit::textChanged, &dialog, work);
    work();
    boxes[0]->setFocus();
    boxes[0]->selectAll();
    if (dialog.exec() != QDialog::Accepted) return {};
    return sum;
}

Unit moneyOf(const Scenario& scenario) {
    return {Notation::Money, qText(scenario.display.currency)};
}

std::optional<double> askForAdPrice(QWidget* parent, const Scenario& scenario, const Input& input) {
    const Wording words(Units::Planner, scenario);
    constexpr double impressions = 1000;
    // About as many as click on a display ad, of whom one in twenty goes on to act.
    const double usualNotice = words.countsOutcomes() ? 0.00025 : 0.005;
    const double price = input.get(scenario);
    return askForSum(
        parent, "Ad price from impressions",
        {{{"Price of a thousand impressions", moneyOf(scenario), typedMoney,
           (price > 0 ? price : 1) * impressions * usualNotice},
          {words.byOutcome("Share of them that responds", "Share of them that is noticed"),
           {Notation::Percent},
           {1e-6, 1},
           usualNotice}}},
        words.byOutcome("That is %1 for each one who responds.",
                        "That is %1 for each person who takes notice."),
        [](double perThousand, double noticed) { return perThousand / (impressions * noticed); });
}

std::optional<double> askForResponse(QWidget* parent, const Scenario& scenario) {
    const double exponent = scenario.reward().exponent;
    return askForSum(
        parent, "Response to a reward",
        {{{"A reward of", moneyOf(scenario), typedMoney,
           parameter("planner.reward_response").planner.get(scenario)},
          {"Makes this many more people talk", {Notation::Percent}, {1e-4, 100}, statedBoost}}},
        "Then %1 makes 40% more people talk.", [exponent](double reward, double boost) {
            return reward * std::pow(statedBoost / boost, exponent);
        });
}

/// A number above 100 cannot be a percentage, so it needs no "people" after it.
std::optional<double> shareFromPeople(QString typed, const Scenario& scenario) {
    const bool saysPeople = typed.contains("people") || typed.contains("person");
    const auto people = Unit{Notation::Count}.parse(typed.remove("people").remove("person"));
    if (!people || (!saysPeople && *people <= 100)) return {};
    return *people / scenario.display.population;
}

QString alreadyKnowNote(const Campaign& campaign, const Wording& words) {
    const double people = words.reach(campaign.scenario.initialReach);
    return QString("People who know at the start: %1.").arg(formatNumber(std::round(people)));
}

QString catchinessNote(const Campaign& campaign, const Wording& words) {
    const QString others = formatNumber(othersBroughtByEach(campaign), 2);
    const QString brings =
        words.countsOutcomes()
            ? QString("Each new %1 brings about %2 more.").arg(words.one(), others)
            : QString("Each person who hears tells about %1 others.").arg(others);
    return growsByItself(campaign) ? brings + " The message grows by itself." : brings;
}

/// The catchiness at which each new one brings as many more as the user says.
std::optional<double> askForCatchiness(QWidget* parent, const Scenario& scenario) {
    std::optional<double> catchiness;
    attempt(parent, "The catchiness was not changed", [&] {
        const Campaign campaign = makeCampaign(scenario);
        bool accepted = false;
        const double others = QInputDialog::getDouble(
            parent, "Word of mouth", "With no offer, how many more does each new one bring?",
            othersBroughtByEach(campaign), 0.01, 1000, 2, &accepted);
        if (!accepted) return;
        const std::optional<double> rate = rateToBring(campaign, others);
        if (!rate) {
            throw InputError(
                "People have too few contacts, or too few of them talk, to bring so many.");
        }
        Scenario changed = scenario;
        changed.spreadingRate = RateCurve::steady(*rate);
        catchiness = parameter("planner.catchiness").planner.get(changed);
    });
    return catchiness;
}

QString adPriceNote(const Campaign& campaign, const Wording& /*words*/) {
    const bool differs = parameter("planner.ad_price").planner.differsByGroup(campaign.scenario);
    return differs ? "This is the price in the dearest group." : "";
}

QString largestRewardNote(const Campaign& campaign, const Wording& words) {
    const Scenario& scenario = campaign.scenario;
    const Input& input = parameter("planner.largest_reward").planner;
    if (scenario.reward().max.largest() == 0) return "Rewards are off.";
    const Unit money = words.unit(Quantity::Money);
    if (isMoreThanEveryone(scenario, scenario.reward().max.largest())) {
        double enough = 0;
        for (std::size_t m = 0; m < campaign.groupCount(); ++m) {
            enough = std::max(enough, outlayAt(scenario, Lever::reward(), m,
                                               strongestUse(scenario, Lever::reward(), m)));
        }
        return QString("Everyone talks for %1, so the plan never offers more.")
            .arg(money.text(enough * scenario.display.moneyPerUnit));
    }
    if (input.differsByGroup(scenario)) return "This is the highest of the groups' limits.";
    return QString("%1 makes %2 more people talk.")
        .arg(money.text(input.get(scenario)), formatShare(scenario.reward().max.largest(), 2));
}

}  // namespace

void addInputAids(ValueEditor& editor, const Document& document) {
    const std::string key = parameter(editor.objectName().toStdString()).planner.key;
    if (key == "planner.already_know") {
        editor.setNote(alreadyKnowNote);
        editor.setReader([&document](const QString& typed) {
            return shareFromPeople(typed, document.scenario());
        });
    } else if (key == "planner.catchiness") {
        editor.setNote(catchinessNote);
        editor.setCalculator("From how many more each one brings…",
                             [&] { return askForCatchiness(&editor, document.scenario()); });
    } else if (key == "planner.ad_price" ||
               (key.starts_with("planner.channels.") && key.ends_with(".price"))) {
        if (key == "planner.ad_price") editor.setNote(adPriceNote);
        editor.setCalculator("From a price per thousand impressions…", [&, key] {
            return askForAdPrice(&editor, document.scenario(), parameter(key).planner);
        });
    } else if (key == "planner.reward_response") {
        editor.setCalculator("From the response to another reward…",
                             [&] { return askForResponse(&editor, document.scenario()); });
    } else if (key == "planner.largest_reward") {
        editor.setNote(largestRewardNote);
    }
}

}  // namespace groundswell
