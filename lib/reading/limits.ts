// Past these, a document is refused.
export const MAX_FEED_BYTES = 15 * 1024 * 1024;
export const MAX_ENTRIES = 50_000;
export const MAX_NESTING = 200;
export const MAX_ELEMENTS = 1_000_000;
export const MAX_ENTITY_CHARS = 1_000_000;
export const MAX_ZIP_BYTES = 100 * 1024 * 1024;
export const MAX_PACKED_FILES = 60_000;
export const MAX_UNPACKED_FILE_BYTES = 10 * 1024 * 1024;
export const MAX_UNPACKED_BYTES = 200 * 1024 * 1024;
export const MAX_MANUAL_PAGES = 2_000;
export const MAX_DEPENDENCY_FILE_MIB = 5;
export const MAX_DEPENDENCY_LINES = 100_000;
export const MAX_DEPENDENCIES = 1_000;
export const MAX_CHECKED_CHARS = 200_000;
/** Room for the largest dependency file, escaped as JSON. */
export const MAX_TOOL_CALL_MIB = 6;

// A reader that wants only the start of a feed stops at either.
export const START_ENTRIES = 500;
export const START_CHARS = 2_000_000;

// Past this, an address is unusable.
export const MAX_ADDRESS_CHARS = 2_000;

// Past these, a value is cut short.
export const MAX_TITLE_CHARS = 300;
export const MAX_AUTHOR_CHARS = 200;
export const MAX_GUID_CHARS = 500;
export const MAX_TAGS = 30;
export const MAX_TAG_CHARS = 100;
export const MAX_SUMMARY_CHARS = 300;
export const MAX_MARKUP_CHARS = 1_000_000;
export const MAX_PAGE_BYTES = 2 * 1024 * 1024;
export const MAX_PAGE_ELEMENTS = 50_000;
export const MAX_PAGE_LINKS = 5_000;
export const MAX_SITEMAP_ADDRESSES = 50_000;
export const MAX_TEXT_CHARS = 100_000;
export const MAX_SECTIONS = 500;
export const MAX_ANCHOR_CHARS = 200;
export const MAX_CODE_CHARS = 100_000;
export const MAX_CODE_BLOCKS = 200;
export const MAX_LINKS = 300;
