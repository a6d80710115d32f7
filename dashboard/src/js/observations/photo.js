/** Fine enough for a hairline crack beside a ruler, in under a megabyte as a rule. */
const MOST_PIXELS_A_SIDE = 2048;
const MOST_BYTES = 1.5 * 1024 * 1024;
const MOST_FILE_BYTES = 100 * 1024 * 1024;
const QUALITY = 0.85;
const HEIC = /^.{4}ftyp(hei[cxms]|hev[cxms]|mif1|msf1)/s;

/**
 * A camera's photo as the station takes it: upright, scaled down, and without its Exif data.
 *
 * @param {File} file
 * @returns {Promise<string>} a JPEG, as a data address
 */
export async function fitted(file) {
  if (file.size > MOST_FILE_BYTES) {
    throw new Error(`${file.name} is larger than 100 MB. Choose a photo, not a film.`);
  }
  const address = URL.createObjectURL(file);
  try {
    const image = await loaded(address).catch(async () => Promise.reject(new Error(await whyUnreadable(file))));
    return await asAddress(await scaled(file, image));
  } finally {
    URL.revokeObjectURL(address);
  }
}

/** Its size is that of the upright picture. @param {string} address @returns {Promise<HTMLImageElement>} */
function loaded(address) {
  return new Promise((resolve, reject) => {
    const image = Object.assign(new Image(), { onload: () => resolve(image), onerror: reject, src: address });
  });
}

/** @param {File} file */
async function whyUnreadable(file) {
  return HEIC.test(String.fromCharCode(...new Uint8Array(await file.slice(0, 12).arrayBuffer())))
    ? `${file.name} is a HEIC file, which this browser cannot read. Save it as a JPEG, or set the camera to JPEG (on an iPhone: Settings, Camera, Formats, Most Compatible).`
    : `${file.name} is no photo that can be read. Choose a JPEG or a PNG.`;
}

/** @param {File} file @param {HTMLImageElement} image */
async function scaled(file, image) {
  const sides = [image.naturalWidth, image.naturalHeight];
  const sizeAt = (/** @type {number} */ scale) => sides.map((side) => Math.max(1, Math.round(side * scale)));
  let scale = Math.min(1, MOST_PIXELS_A_SIDE / Math.max(...sides));
  // A bitmap is decoded and scaled off the page's thread, which must stay free to show a STOP.
  const source = await createImageBitmap(file, {
    imageOrientation: "from-image",
    resizeWidth: sizeAt(scale)[0],
    resizeQuality: "high",
  }).catch(() => image);
  const canvas = document.createElement("canvas");
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  for (; ; scale *= 0.8) {
    [canvas.width, canvas.height] = sizeAt(scale);
    Object.assign(pen, { fillStyle: "#fff", imageSmoothingQuality: "high" });
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.drawImage(source, 0, 0, canvas.width, canvas.height);
    /** @type {Blob | null} */
    const jpeg = await new Promise((done) => canvas.toBlob(done, "image/jpeg", QUALITY));
    if (!jpeg) {
      throw new Error("This device has too little memory for the photo. Close other pages, and choose it again.");
    }
    if (jpeg.size <= MOST_BYTES) {
      return jpeg;
    }
  }
}

/** @param {Blob} blob @returns {Promise<string>} */
function asAddress(blob) {
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(String(reader.result)), onerror: reject });
    reader.readAsDataURL(blob);
  });
}
