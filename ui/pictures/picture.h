#pragma once

#include <QImage>
#include <functional>
#include <vector>

#include "ui/style/canvas.h"

namespace groundswell {

/// Paints into a box of any size. It owns what it shows.
using PaintFunction = std::function<void(const Canvas&, const QRectF&)>;

/// Paints a note at the foot of the box, and `above` in the rest.
PaintFunction overNote(PaintFunction above, QString note, TextStyle style = {13},
                       ThemeColour colour = {});

/// Something that can be exported at any size, in any format.
struct Picture {
    QString title;
    QSize size;  ///< Of one page, with type at its size on screen. Other sizes scale the type.
    std::vector<PaintFunction> pages;  ///< Side by side in formats that have no pages.
    QString caption;                   ///< Stands at the foot.
};

struct PictureOptions {
    QSize size;  ///< In pixels. If empty, the picture's own, which a PNG doubles.
    bool dark = false;
    bool withCaption = true;
    bool bare = false;  ///< As `Canvas::bare`.
};

constexpr int smallestPictureSide = 64;
constexpr int largestPictureSide = 16'000;

QImage renderPicture(const Picture& picture, const PictureOptions& options = {});

/// Throws InputError unless the path ends in .png, .svg or .pdf.
void checkPicturePath(const QString& path);

/// Writes the format that the path's ending names. Throws InputError for another ending, and
/// NoResult if writing fails, which leaves an old file whole.
void savePicture(const Picture& picture, const QString& path, const PictureOptions& options = {});

}  // namespace groundswell
