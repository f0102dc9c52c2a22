id: me315
title: Sample course
timezone: UTC
assistants: [{name: Sample TA, email: ta@example.edu, sections: ['002']}]
