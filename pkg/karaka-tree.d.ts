// Importing this defines `<karaka-tree>` in a browser, and does nothing on a server.
export {};
