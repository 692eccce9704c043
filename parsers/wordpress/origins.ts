/** Where a message was declared. Whether it counts, and its domain, depend on the plugin or theme around it. */
export type Origin = 'plugin' | 'theme' | 'template' | 'pattern' | 'block' | 'settings' | 'variation';
