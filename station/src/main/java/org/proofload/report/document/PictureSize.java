package org.proofload.report.document;

import org.proofload.plan.Picture;

/** How large a picture is on a page, in points. */
record PictureSize(double width, double height) {
    static PictureSize ofLogo(Picture logo) {
        return within(logo, 130, 38);
    }

    /** Two fit on a page with their captions. */
    static PictureSize ofPhoto(Picture photo) {
        return within(photo, Math.min(PdfPages.WIDTH, photo.widthPixels()), 270);
    }

    private static PictureSize within(Picture picture, double width, double height) {
        double scale = Math.min(width / picture.widthPixels(), height / picture.heightPixels());
        return new PictureSize(scale * picture.widthPixels(), scale * picture.heightPixels());
    }
}
