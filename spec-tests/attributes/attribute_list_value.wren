// rule: attributes.value
// An attribute cannot be written as: #key = [
#key = [ // expect error