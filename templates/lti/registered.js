// Dynamic Registration ends when the tool tells the LMS to close its window.
(window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
