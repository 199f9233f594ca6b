#include "ui/style/theme.h"

#include <QApplication>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QPalette>
#include <QProxyStyle>
#include <algorithm>

namespace groundswell {
namespace {

struct NamedColour {
    const char* name;
    QColor Theme::*member;
};

constexpr std::array<NamedColour, 10> namedColours{{{"window", &Theme::window},
                                                    {"surface", &Theme::surface},
                                                    {"border", &Theme::border},
                                                    {"grid", &Theme::grid},
                                                    {"text", &Theme::text},
                                                    {"muted", &Theme::muted},
                                                    {"accent", &Theme::accent},
                                                    {"accentSoft", &Theme::accentSoft},
                                                    {"warning", &Theme::warning},
                                                    {"warningSoft", &Theme::warningSoft}}};

QByteArray themeResource(const QString& name) {
    QFile file(":/themes/" + name);
    return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
}

Theme readTheme(const QString& name) {
    const QJsonObject json = QJsonDocument::fromJson(themeResource(name + ".json")).object();
    const auto list = [&](const char* key) {
        QList<QColor> colours;
        for (const auto& each : json[key].toArray()) colours.append(QColor(each.toString()));
        return colours;
    };
    Theme theme{.faint = QColor(json["faint"].toString()),
                .categories = list("categories"),
                .marks = list("marks"),
                .ordered = list("ordered"),
                .distinct = list("distinct"),
                .heat = list("heat")};
    for (const NamedColour& each : namedColours) {
        theme.*each.member = QColor(json[each.name].toString());
    }
    return theme;
}

QColor alongStops(const QList<QColor>& stops, double position) {
    const double place = std::clamp(position, 0.0, 1.0) * (stops.size() - 1);
    const qsizetype below = std::min<qsizetype>(place, stops.size() - 2);
    const auto mix = [&](float (QColor::*channel)() const) {
        return std::lerp((stops[below].*channel)(), (stops[below + 1].*channel)(), place - below);
    };
    return QColor::fromRgbF(mix(&QColor::redF), mix(&QColor::greenF), mix(&QColor::blueF));
}

/// Darkens a light colour and lightens a dark one, so that it still stands out from either theme.
QColor shaded(const QColor& colour) {
    constexpr int middleGrey = 140;
    const bool light = qGray(colour.rgb()) > middleGrey;
    return alongStops({colour, light ? Qt::black : Qt::white}, light ? 0.32 : 0.4);
}

/// Fusion, with sliders that jump to a click and dialog buttons without icons.
class PlainFusion : public QProxyStyle {
public:
    PlainFusion() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returned) const override {
        if (hint == SH_Slider_AbsoluteSetButtons) return Qt::LeftButton;
        if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText) return 0;
        return QProxyStyle::styleHint(hint, option, widget, returned);
    }
};

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.surface, theme.window);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.colour({ThemeColour::Muted, 0, 0.6}));
    }
    palette.setColor(QPalette::Base, theme.surface);
    palette.setColor(QPalette::AlternateBase, theme.window);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.surface);
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

}  // namespace

const Theme& Theme::light() {
    static const Theme theme = readTheme("light");
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme = readTheme("dark");
    return theme;
}

QColor Theme::colour(const ThemeColour& role) const {
    QColor result;
    switch (role.kind) {
        case ThemeColour::Text: result = text; break;
        case ThemeColour::Muted: result = muted; break;
        case ThemeColour::Accent: result = accent; break;
        case ThemeColour::Warning: result = warning; break;
        case ThemeColour::Category: result = categories[qRound(role.position)]; break;
        case ThemeColour::Mark: result = marks[qRound(role.position)]; break;
        case ThemeColour::Ordered: result = alongStops(ordered, role.position); break;
        case ThemeColour::Shaded: result = shaded(alongStops(ordered, role.position)); break;
        case ThemeColour::Distinct:
            result = distinct[qRound(role.position) % distinct.size()];
            break;
        case ThemeColour::Heat: result = alongStops(heat, role.position); break;
    }
    result.setAlphaF(role.opacity);
    return result;
}

void applyTheme(const Theme& theme, double zoom) {
    if (qApp->styleSheet().isEmpty()) QApplication::setStyle(new PlainFusion);
    QApplication::setPalette(paletteOf(theme));
    QApplication::setFont(paintFont(13 * zoom));

    QString sheet = themeResource("widgets.qss");
    for (const NamedColour& each : namedColours) {
        sheet.replace(QString("@%1@").arg(each.name), (theme.*each.member).name());
    }
    const int half = qRound(5 * zoom);
    sheet.replace("@knob@", QString::number(2 * half));
    sheet.replace("@knobHalf@", QString::number(half));
    sheet.replace("@knobRadius@", QString::number(half + 2));
    sheet.replace("@slider@", QString::number(2 * half + 8));
    qApp->setStyleSheet(sheet);
}

QFont paintFont(double pixels, QFont::Weight weight) {
    QFont font(QStringList{"Inter", "DejaVu Sans"});
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(qRound(pixels));
    font.setWeight(weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QIcon icon(const QString& name) {
    return QIcon(":/icons/" + name + ".svg");
}

}  // namespace groundswell
