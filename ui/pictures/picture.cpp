#include "ui/pictures/picture.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <algorithm>

#include "core/support/input_error.h"
#include "core/support/text_file.h"
#include "ui/widgets/file_names.h"

namespace groundswell {
namespace {

constexpr int pixelsPerInch = 96;

void paintPage(QPainter& painter, const Picture& picture, const PaintFunction& page,
               const QRectF& target, const PictureOptions& options) {
    const Canvas canvas{painter, options.dark ? Theme::dark() : Theme::light(), options.bare};
    const double scale =
        std::min(target.width() / picture.size.width(), target.height() / picture.size.height());
    painter.save();
    painter.fillRect(target, options.dark ? canvas.theme.window : canvas.theme.surface);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.translate(target.topLeft());
    painter.scale(scale, scale);
    const PaintFunction captioned = overNote(
        page, options.withCaption ? picture.caption : QString(), {10}, {ThemeColour::Muted});
    captioned(canvas, QRectF({0, 0}, target.size() / scale).adjusted(16, 14, -16, -12));
    painter.restore();
}

QSize spreadSize(const Picture& picture, const PictureOptions& options, int factor) {
    if (!options.size.isEmpty()) return options.size;
    return factor * QSize(picture.size.width() * std::ssize(picture.pages), picture.size.height());
}

void paintSpread(QPaintDevice& device, const Picture& picture, QSize size,
                 const PictureOptions& options) {
    QPainter painter(&device);
    QRectF target(0, 0, 1.0 * size.width() / std::ssize(picture.pages), size.height());
    painter.fillRect(QRect({0, 0}, size),
                     options.dark ? Theme::dark().window : Theme::light().surface);
    for (const PaintFunction& page : picture.pages) {
        paintPage(painter, picture, page, target, options);
        target.translate(target.width(), 0);
    }
}

void writeSvg(QIODevice& out, const Picture& picture, const PictureOptions& options) {
    const QSize size = spreadSize(picture, options, 1);
    QSvgGenerator svg;
    QBuffer draft;
    svg.setOutputDevice(&draft);
    svg.setResolution(pixelsPerInch);
    svg.setSize(size);
    svg.setViewBox(QRect({0, 0}, size));
    // Qt 6.4 writes the title as it is, so it must not hold anything that a user typed.
    svg.setTitle("Groundswell");
    svg.setDescription({});
    paintSpread(svg, picture, size, options);
    // Qt names only the first of a font's families, which a reader's machine may lack.
    out.write(draft.buffer().replace(R"(font-family="Inter")",
                                     R"(font-family="Inter, 'DejaVu Sans', Arial, sans-serif")"));
}

void writePdf(QIODevice& out, const Picture& picture, const PictureOptions& options) {
    const QSize size = options.size.isEmpty() ? picture.size : options.size;
    QPdfWriter pdf(&out);
    pdf.setTitle(picture.title);
    pdf.setCreator("Groundswell");
    pdf.setResolution(pixelsPerInch);
    pdf.setPageSize(QPageSize(QSizeF(size) / pixelsPerInch, QPageSize::Inch));
    pdf.setPageMargins({});
    QPainter painter(&pdf);
    for (const PaintFunction& page : picture.pages) {
        if (&page != &picture.pages.front()) pdf.newPage();
        paintPage(painter, picture, page, QRectF(0, 0, pdf.width(), pdf.height()), options);
    }
}

QString formatOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

}  // namespace

PaintFunction overNote(PaintFunction above, QString note, TextStyle style, ThemeColour colour) {
    if (note.isEmpty()) return above;
    return [=, above = std::move(above), note = std::move(note)](const Canvas& canvas,
                                                                 const QRectF& box) {
        canvas.text(box, Qt::AlignBottom | Qt::TextWordWrap, note, style, colour);
        above(canvas, box.adjusted(0, 0, 0, -style.height(note, box.width()) - 8));
    };
}

QImage renderPicture(const Picture& picture, const PictureOptions& options) {
    const QSize size = spreadSize(picture, options, 2);
    constexpr int widestImage = 32'767;  // Qt paints nothing beyond it
    if (size.width() > widestImage) {
        throw NoResult("There are too many pages for one picture. Save them as PDF.");
    }
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    if (image.isNull()) throw NoResult("There is not enough memory for a picture of that size.");
    // With an alpha channel, text is smoothed in grey and not in the colours of one screen's
    // pixels.
    image.fill(Qt::transparent);
    paintSpread(image, picture, image.size(), options);
    return std::move(image).convertToFormat(QImage::Format_RGB32);
}

void checkPicturePath(const QString& path) {
    if (!QStringList{"png", "svg", "pdf"}.contains(formatOf(path))) {
        throw InputError(
            QString("The name \"%1\" must end in .png, .svg or .pdf.").arg(path).toStdString());
    }
}

void savePicture(const Picture& picture, const QString& path, const PictureOptions& options) {
    checkPicturePath(path);
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    if (formatOf(path) == "svg") {
        writeSvg(out, picture, options);
    } else if (formatOf(path) == "pdf") {
        writePdf(out, picture, options);
    } else if (!renderPicture(picture, options).save(&out, "PNG")) {
        throw NoResult("The picture could not be encoded as PNG.");
    }
    writeFile(nativePath(path), {out.data().constData(), static_cast<std::size_t>(out.size())});
}

}  // namespace groundswell
